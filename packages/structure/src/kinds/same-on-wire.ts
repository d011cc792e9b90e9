import type { Node } from "../model/nodes";
import { reachable } from "../model/outline";
import { isUnion } from "./union/choices";

/** Whether every value of a type is its own data, as a list of strings is and a Date is not. */
export function isSameOnWire(root: Node): boolean {
  return reachable(root).every((node) => {
    if (isUnion(node)) return node.spellings.size === node.choices.size;
    if (node.kind === "object") return !node.context.rename;
    return /^(string|number|int|boolean|array|tuple|record|refine|firstOf|unknown)$/.test(node.kind);
  });
}
