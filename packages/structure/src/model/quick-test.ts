import type { Writer } from "@attrs/kernel";
import type { Node } from "./nodes";

/**
 * Writes a condition under which the expression `value` is the same as data and as a value, so that
 * generated code need not call a walk for it. It never holds for `undefined`.
 */
export function writeQuickTest(w: Writer, node: Node, value: string): string | undefined {
  if (node.kind === "string" || node.kind === "boolean") return `typeof ${value} === "${node.kind}"`;
  if (node.kind === "number") return `Number.isFinite(${value})`;
  if (node.kind !== "union") return undefined;
  const choices = [...node.choices].filter(
    (choice) => choice === null || ["string", "boolean"].includes(typeof choice) || Number.isFinite(choice),
  );
  const tests =
    choices.length > 8
      ? [`${w.bind(new Set(choices))}.has(${value})`]
      : choices.map((choice) => `${value} === ${w.bind(choice)}`);
  // Beside a date or a bigint, a string may be either.
  const isPlain = node.members.every(
    ({ kind }) => kind !== "date" && kind !== "bigint" && kind !== "registered",
  );
  if (isPlain && node.spellings.size === node.choices.size) {
    tests.unshift(...node.members.flatMap((member) => writeQuickTest(w, member, value) ?? []));
  }
  return tests.length ? `(${tests.join(" || ")})` : undefined;
}

/** Whether all valid data that is present passes the quick test. */
export function isQuickTestFinal(node: Node): boolean {
  if (node.kind === "string") return true;
  if (node.context.coerce) return false;
  if (node.kind !== "union") return node.kind === "number" || node.kind === "boolean";
  return (
    node.members.every(isQuickTestFinal) && [...node.choices].every((choice) => typeof choice !== "bigint")
  );
}
