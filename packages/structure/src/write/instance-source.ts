import { MAX_DEPTH, type Writer } from "@attrs/kernel";
import { put } from "../model/data";
import { conceal, Failure, gather } from "../model/failure";
import type { ClassNode, Members, Walk } from "../model/nodes";
import { writeQuickTest } from "../model/quick-test";
import { lacksDefault } from "../model/required";
import { stateFields, type SlotWriter } from "./defaults";

/** Writes the slots from index `start` on into `data`, or adds their failures to the one given. */
export type Resume = (
  self: Members,
  data: Members,
  depth: number,
  start: number,
  failure?: Failure,
) => unknown;

/** The source form of `instanceWriter`'s closure, to which it hands over at the first failure. */
export function writeInstanceWriter(
  w: Writer,
  node: ClassNode,
  writers: readonly SlotWriter[],
  closure: Walk,
  resume: Resume,
): string {
  const { slots, context } = node;
  const goOn = (self: Members, depth: number, index: number, failure: Failure): unknown => {
    const { field, key } = slots[index]!;
    return resume(self, {}, depth, index + 1, gather(undefined, conceal(failure, field), key));
  };
  const steps = slots.map(({ field, node: type }, index) => {
    const value = `v${index}`;
    const quick = !(context.omitDefaults && field.hasDefault) && writeQuickTest(w, type, value);
    const fails = `(${value} = ${w.bind(writers[index])}(self, depth + 1)) instanceof ${w.bind(Failure)}`;
    return `let ${value}${quick ? ` = ${w.member("self", field.name)}` : ""};
if (${quick ? `!(${quick}) && ` : ""}${fails}) return ${w.bind(goOn)}(self, depth, ${index}, ${value});`;
  });
  // The keys up to the first that may be left out go into the literal, which is the fastest way to make them.
  const gap = slots.findIndex(({ field }) => !lacksDefault(field));
  const sure = gap < 0 ? slots : slots.slice(0, gap);
  const stores = slots.slice(sure.length).map(({ key }, offset) => {
    const value = `v${sure.length + offset}`;
    const store =
      key in Object.prototype
        ? `${w.bind(put)}(data, ${w.quote(key)}, ${value})`
        : `${w.member("data", key)} = ${value}`;
    return `if (${value} !== undefined) ${store};`;
  });
  const Class = w.bind(node.Class);
  return `function unstructure(self, depth) {
if (depth >= ${MAX_DEPTH} || self?.constructor !== ${Class} || !(self instanceof ${Class})) return ${w.bind(closure)}(self, depth);
${steps.join("\n")}
const data = { ${sure.map(({ key }, index) => `${w.quote(key)}: v${index}`).join(", ")} };
${stores.join("\n")}
return ${stateFields(node).length ? `${w.bind(resume)}(self, data, depth, ${slots.length})` : "data"};
}`;
}
