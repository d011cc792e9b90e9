import { MAX_DEPTH } from "@attrs/kernel";
import { put } from "../../model/data";
import { Failure, gatherEntry, ofKey, refuse, tooDeep } from "../../model/failure";
import type { Members, Walk } from "../../model/nodes";

/** An object's keys are all text, so one that spells a number may stand for either. */
function walkKey(key: string, walk: Walk, depth: number, earlier: Members): string | Failure {
  let result = walk(key, depth);
  if (result instanceof Failure && String(+key) === key && key !== "NaN") result = walk(+key, depth);
  if (result instanceof Failure) return ofKey(result);
  const text = String(result);
  return Object.hasOwn(earlier, text) ? refuse("repeatedKey", "repeats an earlier key", key) : text;
}

/** Walks an object's own entries in either direction, and leaves out those whose result is `undefined`. */
export function walkRecord(record: Members, items: Walk, keys: Walk | undefined, depth: number): unknown {
  if (depth >= MAX_DEPTH) return tooDeep();
  const results = {};
  let failure: Failure | undefined;
  for (const given of Object.keys(record)) {
    const item = items(record[given], depth + 1);
    if (item === undefined) continue;
    const key = keys ? walkKey(given, keys, depth + 1, results) : given;
    const fault = typeof key !== "string" ? key : item instanceof Failure && item;
    if (!fault) put(results, key as string, item);
    else if ((failure = gatherEntry(failure, fault, given)).isFinal) break;
  }
  return failure ?? results;
}
