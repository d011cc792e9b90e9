import { MAX_DEPTH } from "@attrs/kernel";
import { Failure, gather, tooDeep } from "../../model/failure";
import type { Walk } from "../../model/nodes";

/** Room is made in advance for this many items. A longer list grows as it goes, since it may soon be refused. */
export const MAX_RESERVED = 4096;

/**
 * Walks a list from index `start`, in either direction. `walks` has one walk for all the items, or a tuple's
 * one for each.
 */
export function walkList(
  list: readonly unknown[],
  walks: Walk | readonly Walk[],
  depth: number,
  start = 0,
  failure?: Failure,
): unknown[] | Failure {
  if (depth >= MAX_DEPTH) return tooDeep();
  const results = new Array<unknown>(list.length <= MAX_RESERVED ? list.length : 0);
  for (let index = start; index < list.length && !failure?.isFinal; index++) {
    const result = (typeof walks === "function" ? walks : walks[index]!)(list[index], depth + 1);
    if (result instanceof Failure) failure = gather(failure, result, index);
    else if (!failure) results[index] = result;
  }
  return failure ?? results;
}
