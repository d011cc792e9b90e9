import { loosen } from "../model/keys";
import type { Node, Slot } from "../model/nodes";
import { faceOf } from "../model/outline";

// Names alone do not say whether `qty[7]` is an item of a list or an entry of a record. The type does.

/** A hook that takes no `next` reads its data all by itself. */
function isChoice(node: Node): boolean {
  if (node.kind === "registered") return node.context.hooks.get(node.type)?.structure?.length !== 1;
  return ["union", "firstOf", "tagged"].includes(node.kind);
}

/** The types that data may be read as, where one of these stands: a union gives its members. */
export function candidatesOf(nodes: readonly Node[]): Node[] {
  const found = new Set(nodes.map(faceOf));
  for (const node of found) if (isChoice(node)) node.parts.forEach((part) => found.add(faceOf(part)));
  return [...found].filter((node) => !isChoice(node));
}

export function takesKeys(node: Node): boolean {
  return node.form === "object" || node.kind === "map";
}

/** The fields that may have a key. */
export function slotsAt(candidates: readonly Node[], key: string): Slot[] {
  return candidates
    .flatMap((node) => node.places ?? [])
    .filter(({ keys }) => keys.some((each) => loosen(each) === loosen(key)));
}

/** The types that may stand under any key: the items of collections. */
export function itemsOf(candidates: readonly Node[]): Node[] {
  return candidates.flatMap((node) => (node.places ? [] : node.parts));
}
