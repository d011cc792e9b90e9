import { MAX_DEPTH, type Writer } from "@attrs/kernel";
import { gather, type Failure } from "../../model/failure";
import type { Node, Walk } from "../../model/nodes";
import { writeFails } from "../../model/source";
import { MAX_RESERVED, walkList } from "./walk";

/** Reports the items from a failed one on. */
export type GoOn = (list: readonly unknown[], depth: number, index: number, failure: Failure) => unknown;

export function goingOn(walkItem: Walk): GoOn {
  return (list, depth, index, failure) =>
    walkList(list, walkItem, depth, index + 1, gather(undefined, failure, index));
}

/**
 * The source form of `walkList` for an array, in either direction. With a loop of its own, each array's call
 * site sees one walk.
 *
 * @param walkItem - An expression for the walk of `item`.
 * @param headStart - Statements that may fill the first of `items`, and leave `index` after them.
 */
export function writeArray(
  w: Writer,
  item: Node,
  walkItem: string,
  closure: Walk,
  goOn: GoOn,
  headStart = "",
): string {
  return `function array(list, depth) {
if (!Array.isArray(list) || depth >= ${MAX_DEPTH}) return ${w.bind(closure)}(list, depth);
const length = list.length;
const items = new Array(length <= ${MAX_RESERVED} ? length : 0);
let index = 0;
${headStart}
for (; index < length; index++) {
let item = list[index];
if (${writeFails(w, walkItem, "item", item.quickTest?.(w, "item"))}) return ${w.bind(goOn)}(list, depth, index, item);
items[index] = item;
}
return items;
}`;
}
