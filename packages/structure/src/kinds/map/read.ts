import { MAX_DEPTH } from "@attrs/kernel";
import { isKeyed, isMap } from "../../model/data";
import { mismatch } from "../../model/expectation";
import { Failure, gather, gatherEntry, refuse, tooDeep } from "../../model/failure";
import type { Node, Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { takesObject } from "./node";

export function mapReader(node: Node, { walkOf }: Builder): Walk {
  const [readKey, readItem] = node.parts.map(walkOf) as [Walk, Walk];
  const mayBeObject = takesObject(node);
  return (data, depth) => {
    const isObject = mayBeObject && isKeyed(data);
    const pairs = isObject ? Object.entries(data) : isMap(data) ? [...data] : data;
    if (!Array.isArray(pairs)) return mismatch(node, data);
    if (depth >= MAX_DEPTH) return tooDeep();
    const map = new Map();
    let failure = undefined as Failure | undefined;
    const report = (fault: Failure, index: number, side: number): Failure =>
      (failure = isObject
        ? gatherEntry(failure, fault, (pairs[index] as [string])[0])
        : gather(failure, fault, index, side));
    for (let index = 0; index < pairs.length && !failure?.isFinal; index++) {
      const pair: unknown = pairs[index];
      if (!Array.isArray(pair) || pair.length !== 2) {
        failure = gather(failure, refuse("type", "must be a [key, value] pair", pair), index);
        continue;
      }
      if (isObject && pair[1] === undefined) continue;
      let key = readKey(pair[0], depth + 1);
      if (map.has(key)) key = refuse("repeatedKey", "repeats an earlier key", pair[0]);
      if (key instanceof Failure && report(key, index, 0).isFinal) break;
      const item = readItem(pair[1], depth + 1);
      if (item instanceof Failure) report(item, index, 1);
      map.set(key, item);
    }
    return failure ?? map;
  };
}
