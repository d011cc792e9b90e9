import type { Node, Slot } from "../../model/nodes";

// The closures' form of a quick test. One closure serves all classes, so it saves a call that no engine could inline.

const KINDS = ["string", "boolean", "number", "int"];

/** The kind of primitive that a slot passes on as it is: its place in `KINDS`, which is quick to compare, or -1. */
export type Quick = number;

export const NOT_QUICK: Quick = -1;

function quickOf(node: Node): Quick {
  if (node.kind !== "union") return node.context.coerce === "form" ? NOT_QUICK : KINDS.indexOf(node.kind);
  return node.parts.length === 1 && node.isQuickTestFinal!() ? quickOf(node.parts[0]!) : NOT_QUICK;
}

export function quickFor({ field, node, take }: Slot): Quick {
  return field.converter || take ? NOT_QUICK : quickOf(node);
}

export function isQuick(quick: Quick, value: unknown): boolean {
  if (quick === 0) return typeof value === "string";
  if (quick === 1) return typeof value === "boolean";
  return (
    typeof value === "number" &&
    (quick === 2 ? Number.isFinite(value) : quick === 3 && Number.isSafeInteger(value))
  );
}
