import { MAX_DEPTH } from "@attrs/kernel";
import { isKeyed, isMap, isSet } from "../model/data";
import { takesObject } from "../model/decide";
import { mismatch } from "../model/expectation";
import { Failure, gather, gatherEntry, refuse, tooDeep } from "../model/failure";
import { walkList, walkRecord } from "../model/items";
import type { ItemsNode, MapNode, TupleNode, Walk } from "../model/nodes";

export function arrayReader(node: ItemsNode, item: Walk): Walk {
  return (data, depth) => (Array.isArray(data) ? walkList(data, item, depth) : mismatch(node, data));
}

export function tupleReader(node: TupleNode, items: readonly Walk[]): Walk {
  return (data, depth) => {
    if (!Array.isArray(data)) return mismatch(node, data);
    if (data.length === items.length) return walkList(data, items, depth);
    return refuse(`must have a length of ${items.length}`, data.length);
  };
}

export function setReader(node: ItemsNode, item: Walk): Walk {
  return (data, depth) => {
    const list = isSet(data) ? [...data] : data;
    const items = Array.isArray(list) ? walkList(list, item, depth) : mismatch(node, data);
    return items instanceof Failure ? items : new Set(items);
  };
}

export function recordReader(node: ItemsNode, item: Walk): Walk {
  const ifPresent: Walk = (data, depth) => (data === undefined ? data : item(data, depth));
  return (data, depth) => (isKeyed(data) ? walkRecord(data, ifPresent, depth) : mismatch(node, data));
}

export function mapReader(node: MapNode, readKey: Walk, readItem: Walk): Walk {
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
        failure = gather(failure, refuse("must be a [key, value] pair", pair), index);
        continue;
      }
      if (isObject && pair[1] === undefined) continue;
      let key = readKey(pair[0], depth + 1);
      if (map.has(key)) key = refuse("repeats an earlier key", pair[0]);
      if (key instanceof Failure && report(key, index, 0).isFinal) break;
      const item = readItem(pair[1], depth + 1);
      if (item instanceof Failure) report(item, index, 1);
      map.set(key, item);
    }
    return failure ?? map;
  };
}
