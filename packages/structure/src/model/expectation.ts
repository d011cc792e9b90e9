import { className } from "@attrs/kernel";
import { either } from "./either";
import { refuse, type Failure } from "./failure";
import type { Node, Side } from "./nodes";

/** The failure for input that is not of a type's kind at all. */
export function mismatch(node: Node, input: unknown, side: Side = "data"): Failure {
  const code = node.kind === "union" && !node.parts.length ? "choice" : "type";
  return refuse(code, `must be ${either(node.wanted(side))}`, input, "mismatch");
}

export function ambiguous(names: readonly string[], data: unknown): Failure {
  return refuse("ambiguous", `is ambiguous: it could be ${either(names.toSorted())}`, data);
}

/** A short name for one member of a union. */
export function nameOf(node: Node, isInner = false): string {
  if (node.Class) return className(node.Class);
  if (node.kind === "registered" || node.kind === "refine") return nameOf(node.parts[0]!, isInner);
  if (isInner || !node.parts.length) return node.kind;
  const inner = node.places?.map(({ key }) => key) ?? node.parts.map((part) => nameOf(part, true));
  return `${node.kind}(${inner.join(", ")})`;
}
