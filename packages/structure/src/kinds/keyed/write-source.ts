import { MAX_DEPTH, type Writer } from "@attrs/kernel";
import { Failure } from "../../model/failure";
import { blame } from "../../model/keys";
import type { Members, Slot, Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { soleSchemaOf } from "../schema/node";
import { lacksDefault } from "./absence";
import { writeObject, type Entry } from "./object-source";
import { writeSlots, type WritePlan } from "./write";

/** Whether a field's value, unless it is `undefined`, is simply written by its type. */
function isPlain({ node: { options } }: WritePlan, { field, node }: Slot): boolean {
  if (field.converter ?? !field.init) return !field.hasDefault && node.kind !== "unknown";
  return !(field.hasDefault && options.omitDefaults);
}

/** Writes statements that leave a slot's data, or its failure, in the variable `value`. */
function writeSlot(w: Writer, plan: WritePlan, index: number, builder: Builder, fail: string): string {
  const slot = plan.node.written[index]!;
  const { field, node } = slot;
  const value = `v${index}`;
  const slowly = `${w.bind(plan.writers[index])}(self, depth + 1)`;
  const isFailure = `instanceof ${w.bind(Failure)}`;
  if (!isPlain(plan, slot) || field.name in Object.prototype) {
    return `const ${value} = ${slowly};\nif (${value} ${isFailure}) ${fail}`;
  }
  const skips = [node.quickTest?.(w, value), field.optional && !field.hasDefault && `${value} === undefined`];
  // A default may be left out where it cannot be written, which only the closure knows.
  const isSpecial = `${value} === undefined${field.hasDefault ? ` || Object.is(${value}, ${w.bind(field.default)})` : ""}`;
  const data = `${isSpecial} ? ${slowly} : ${builder.writeWalk(w, node)}(${value}, depth + 1)`;
  return `let ${value} = ${w.member("self", field.name)};
if (!(${skips.filter(Boolean).join(" || ") || "false"}) && (${value} = ${data}) ${isFailure}) ${fail}`;
}

/**
 * The source form of `writeSlots`, for a node with no flattened field.
 *
 * @param doubt - A condition on `self`, under which the closure takes over.
 * @param finish - An expression for what to return, given `result`.
 */
export function writeKeyedWriter(
  w: Writer,
  plan: WritePlan,
  closure: Walk,
  builder: Builder,
  doubt: string,
  finish: (result: string) => string = (result) => result,
): string {
  const { written } = plan.node;
  const goOn = (self: Members, depth: number, index: number, failure: Failure): unknown =>
    writeSlots(plan, self, depth, index + 1, blame(undefined, failure, written[index]!));
  const steps = written.map((_, index) =>
    writeSlot(
      w,
      plan,
      index,
      builder,
      `return ${finish(`${w.bind(goOn)}(self, depth, ${index}, v${index})`)};`,
    ),
  );
  const entries = written.map(({ key, field, node }, index): Entry => {
    return [key, `v${index}`, !lacksDefault(field) || !!soleSchemaOf(node)];
  });
  if (plan.tag) entries.unshift([plan.tag[0], w.quote(plan.tag[1]), false]);
  return `function unstructure(self, depth) {
if (depth >= ${MAX_DEPTH} || ${doubt}) return ${w.bind(closure)}(self, depth);
${steps.join("\n")}
${writeObject(w, entries)}
return ${finish("result")};
}`;
}
