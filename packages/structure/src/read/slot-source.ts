import { readInput, writeConstruct, type Writer } from "@attrs/kernel";
import { isKeyed } from "../model/data";
import type { ClassNode, Slot } from "../model/nodes";
import { isQuickTestFinal, writeQuickTest } from "../model/quick-test";
import { lacksDefault } from "../model/required";

/** The variables that hold the slots' values in generated code. */
export function variablesOf({ slots }: ClassNode): string[] {
  return slots.map((_, index) => `v${index}`);
}

/** Whether generated code can pass a slot's data on without calling its reader. */
export function isSimple({ field, node }: Slot): boolean {
  return !field.converter && isQuickTestFinal(node);
}

export function mayBeAbsent(node: ClassNode, { field }: Slot): boolean {
  return node.isAttached || !lacksDefault(field);
}

/**
 * Writes statements that fetch the slots of `data` and test the simple ones. They run no reader, so after
 * `giveUp` the closures can start over without repeating anything that a user could see.
 */
export function writeFetch(w: Writer, node: ClassNode, giveUp: string): string {
  const { slots, Class, context } = node;
  const isRow = (data: unknown): boolean => isKeyed(data) && !(data instanceof Class);
  const doubts = [`data?.constructor !== Object && !${w.bind(isRow)}(data)`];
  const inherited = w.bind(Object.prototype);
  const fetches = [];
  const tests = [];
  for (const [index, slot] of slots.entries()) {
    const [value, key] = [`v${index}`, w.quote(slot.key)];
    const isInherited = slot.key in Object.prototype;
    // Engines fold this test for a polluted `Object.prototype`.
    if (!isInherited) doubts.push(`${key} in ${inherited}`);
    fetches.push(
      `let ${value} = ${isInherited ? `${w.bind(readInput)}(data, ${key})` : w.member("data", slot.key)};`,
    );
    const test = isSimple(slot) ? (writeQuickTest(w, slot.node, value) ?? "false") : undefined;
    if (!mayBeAbsent(node, slot)) tests.push(test ?? `${value} !== undefined`);
    else if (test) tests.push(`(${test} || ${value} === undefined)`);
  }
  const isExtra = slots.map(({ key }) => `key !== ${w.quote(key)}`).join(" && ") || "true";
  return [
    `if (${doubts.join(" || ")}) ${giveUp}`,
    ...(context.forbidExtraKeys ? [`for (const key in data) if (${isExtra}) ${giveUp}`] : []),
    ...fetches,
    ...(tests.length ? [`if (!(${tests.join(" && ")})) ${giveUp}`] : []),
  ].join("\n");
}

/** An expression that constructs the instance from the slots' variables. */
export function writeNew(w: Writer, { slots, definition, Class }: ClassNode): string {
  const args = slots.flatMap(({ field }, index) => (field.init ? [[field.alias, `v${index}`] as const] : []));
  return writeConstruct(w, definition, Class, new Map(args));
}

/**
 * Writes a call of `body` that V8 cannot inline. Inside a `try`, it would build a subclass's instance
 * without inlining the base constructor, which is three times slower.
 */
export function writeCallApart(w: Writer, params: readonly string[], body: string): string {
  const holder = w.hoist(`[function build(${params.join(", ")}) {\n${body}\n}]`);
  return `${holder}[0].call(${["undefined", ...params].join(", ")})`;
}
