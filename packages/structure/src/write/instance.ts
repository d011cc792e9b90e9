import { MAX_DEPTH, type RuntimeType, type Writer } from "@attrs/kernel";
import { put } from "../model/data";
import { mismatch } from "../model/expectation";
import { conceal, Failure, gather, tooDeep } from "../model/failure";
import type { ClassNode, Members, Walk } from "../model/nodes";
import { writeQuickTest } from "../model/quick-test";
import { nodeOf } from "../model/resolve";
import { compileWalk, type WalkOf } from "../model/walks";
import { losesState, slotWriter, stateFields, type SlotWriter } from "./defaults";
import { untypedNode } from "./untyped";

/** Writes the slots from index `start` on into `data`, or adds their failures to the one given. */
type Resume = (self: Members, data: Members, depth: number, start: number, failure?: Failure) => unknown;

/** The source form of the closure in {@link instanceWriter}, to which it hands over at the first failure. */
function writeSource(
  w: Writer,
  node: ClassNode,
  writers: readonly SlotWriter[],
  closure: Walk,
  resume: Resume,
): string {
  const steps = node.slots.map(({ field, key, node: type }, index) => {
    const quick = !(node.context.omitDefaults && field.hasDefault) && writeQuickTest(w, type, "item");
    const store =
      key in Object.prototype
        ? `${w.bind(put)}(data, ${w.quote(key)}, item);`
        : `${w.member("data", key)} = item;`;
    const failure = `${w.bind(gather)}(undefined, ${w.bind(conceal)}(item, ${w.bind(field)}), ${w.quote(key)})`;
    return `${quick ? `item = ${w.member("self", field.name)};\nif (${quick}) ${store}\nelse ` : ""}if ((item = ${w.bind(writers[index])}(self, depth + 1)) instanceof ${w.bind(Failure)}) return ${w.bind(resume)}(self, data, depth, ${index + 1}, ${failure});
else if (item !== undefined) ${store}`;
  });
  const Class = w.bind(node.Class);
  return `function unstructure(self, depth) {
if (depth >= ${MAX_DEPTH} || !(self instanceof ${Class}) || self.constructor !== ${Class}) return ${w.bind(closure)}(self, depth);
const data = {};
let item;
${steps.join("\n")}
return ${stateFields(node).length ? `${w.bind(resume)}(self, data, depth, ${steps.length})` : "data"};
}`;
}

export function instanceWriter(node: ClassNode, writerOf: WalkOf): Walk {
  const { Class, slots, context } = node;
  const writers = slots.map((slot) => {
    // A converter can rebuild what the field has no type for.
    const isRebuilt = slot.node.kind === "unknown" && slot.field.converter;
    return slotWriter(node, slot, writerOf(isRebuilt ? untypedNode("any", context) : slot.node));
  });
  const state = stateFields(node);
  const resume: Resume = (self, data, depth, start, failure) => {
    for (let index = start; index < slots.length && !failure?.isFinal; index++) {
      const { field, key } = slots[index]!;
      const item = writers[index]!(self, depth + 1);
      if (item instanceof Failure) failure = gather(failure, conceal(item, field), key);
      else if (item !== undefined) put(data, key, item);
    }
    for (const field of state) {
      if (failure?.isFinal || !losesState(field, self)) continue;
      const message = "has changed, but is no argument and would be lost: give it eq: false to leave it out";
      failure = gather(failure, new Failure([{ message }]), field.name);
    }
    return failure ?? data;
  };
  const closure: Walk = (value, depth) => {
    if (!(value instanceof Class)) return mismatch(node, value, "value");
    // An instance of a subclass is written with all of its own fields.
    const { constructor } = value;
    if (constructor !== Class && constructor.prototype instanceof Class) {
      return writerOf(nodeOf(constructor as RuntimeType, context))(value, depth);
    }
    return depth >= MAX_DEPTH ? tooDeep() : resume(value as Members, {}, depth, 0);
  };
  return compileWalk(node, "unstructure", (w) => writeSource(w, node, writers, closure, resume)) ?? closure;
}
