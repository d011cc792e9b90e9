import { MAX_DEPTH, readInput, type Writer } from "@attrs/kernel";
import { isKeyed } from "../../model/data";
import { Failure } from "../../model/failure";
import type { Members, Slot, Walk } from "../../model/nodes";
import { writeFails, writePollution } from "../../model/source";
import type { Builder } from "../../model/walks";
import { lacksDefault } from "./absence";
import type { KeyedNode } from "./node";
import { resume, type Plan } from "./read";

/** The variables that hold the slots' values in generated code. */
export function variablesOf({ slots }: KeyedNode): string[] {
  return slots.map((_, index) => `v${index}`);
}

/** Whether generated code can pass a slot's data on without calling its reader. */
export function isSimple({ field, node }: Slot): boolean {
  return !field.converter && node.context.coerce !== "form" && !!node.isQuickTestFinal?.();
}

/** An expression for what `data` holds for a slot. */
function writeItem(w: Writer, { keys, take }: Slot): string {
  if (take) return `${w.bind(take)}(data)`;
  return keys
    .map((key) =>
      key in Object.prototype ? `${w.bind(readInput)}(data, ${w.quote(key)})` : w.member("data", key),
    )
    .reduceRight((others, item) => `${item} !== undefined ? ${item} : ${others}`);
}

/** A condition under which `data` may not be an object whose keys can simply be read. */
function writeDoubts(w: Writer, { slots, Class }: KeyedNode): string {
  const isRow = (data: unknown): boolean => isKeyed(data) && !(Class && data instanceof Class);
  const keys = slots.flatMap((slot) => slot.keys);
  return [`data?.constructor !== Object && !${w.bind(isRow)}(data)`, ...writePollution(w, keys)].join(" || ");
}

/**
 * Writes statements that fetch the slots of `data` and test the simple ones. They run no reader, so after
 * `giveUp` the closures can start over without repeating anything that a user could see.
 *
 * @param isNeeded - Whether a slot's absence is a fault, as far as is known before constructing.
 */
export function writeFetch(
  w: Writer,
  node: KeyedNode,
  isNeeded: (slot: Slot, index: number) => boolean,
  giveUp: string,
): string {
  const { slots, places, options, rest } = node;
  const isExtra = places.map(({ key }) => `key !== ${w.quote(key)}`).join(" && ") || "true";
  const tests = slots.flatMap((slot, index) => {
    const value = `v${index}`;
    const test = isSimple(slot) && (slot.node.quickTest!(w, value) ?? "false");
    if (isNeeded(slot, index)) return test || `${value} !== undefined`;
    return test ? `(${test} || ${value} === undefined)` : [];
  });
  return `if (${writeDoubts(w, node)}) ${giveUp}
${options.forbidExtraKeys && !rest ? `for (const key in data) if (${isExtra}) ${giveUp}` : ""}
${slots.map((slot, index) => `let v${index} = ${writeItem(w, slot)};`).join("\n")}
if (!(${tests.join(" && ") || "true"})) ${giveUp}`;
}

/** Writes the calls of the readers, for the slots that need one. */
function writeCalls(w: Writer, plan: Plan, builder: Builder): string[] {
  const goOn = (data: Members, depth: number, ...values: unknown[]): unknown =>
    resume(plan, data, values, depth);
  return plan.readers.flatMap(({ slot, read, fill, isPlain }, index) => {
    if (isSimple(slot)) return [];
    const value = `v${index}`;
    const walk = isPlain ? builder.writeWalk(w, slot.node) : w.bind(read);
    const quick = slot.node.context.coerce === "form" ? undefined : slot.node.quickTest?.(w, value);
    const fails = `${value} !== undefined && ${writeFails(w, walk, value, quick)}`;
    const fillFails = fill
      ? ` || ${value} === undefined && (${value} = ${w.bind(fill)}(depth + 1)) instanceof ${w.bind(Failure)}`
      : "";
    const soFar = variablesOf(plan.node).slice(0, index + 1);
    return `if (${fails}${fillFails}) return ${w.bind(goOn)}(data, depth, ${soFar.join(", ")});`;
  });
}

/**
 * The source form of a keyed node's reader.
 *
 * @param finish - Statements that return the whole, made of the slots' variables.
 */
export function writeKeyedReader(
  w: Writer,
  plan: Plan & { readonly node: { readonly isAttached?: boolean } },
  closure: Walk,
  builder: Builder,
  finish: string,
): string {
  const { node, readers } = plan;
  const startOver = `return ${w.bind(closure)}(data, depth);`;
  const isNeeded = ({ field }: Slot, index: number): boolean =>
    !node.isAttached && lacksDefault(field) && !readers[index]!.fill;
  return `function structure(data, depth) {
if (depth >= ${MAX_DEPTH}) ${startOver}
${writeFetch(w, node, isNeeded, startOver)}
${writeCalls(w, plan, builder).join("\n")}
${finish}
}`;
}
