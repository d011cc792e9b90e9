import { isOfKind } from "../model/check";
import { mismatch } from "../model/expectation";
import { Failure } from "../model/failure";
import { walkList, walkRecord } from "../model/items";
import type { ItemsNode, MapNode, Members, TupleNode, Walk } from "../model/nodes";
import type { WalkOf } from "../model/walks";

/** JSON would turn an `undefined` item into `null`, and drop an `undefined` entry. */
function refusingUndefined(write: Walk): Walk {
  return (value, depth) =>
    value === undefined
      ? new Failure([{ message: "is undefined, which JSON cannot hold: use null, or leave it out" }])
      : write(value, depth);
}

export function collectionWriter(node: ItemsNode | MapNode | TupleNode, writerOf: WalkOf): Walk {
  const parts =
    node.kind === "tuple" ? node.items : node.kind === "map" ? [node.key, node.item] : [node.item];
  const walks = parts.map((part) =>
    isOfKind(part, undefined) ? refusingUndefined(writerOf(part)) : writerOf(part),
  );
  // A pair is part of its Map's level.
  const writePair: Walk = (pair, depth) => walkList(pair as unknown[], walks, depth - 1);
  const each = node.kind === "tuple" ? walks : node.kind === "map" ? writePair : walks[0]!;
  return (value, depth) => {
    if (!isOfKind(node, value)) return mismatch(node, value, "value");
    if (node.kind === "record") return walkRecord(value as Members, walks[0]!, depth);
    return walkList(Array.isArray(value) ? value : [...(value as Iterable<unknown>)], each, depth);
  };
}
