import { isSet } from "../../model/data";
import { mismatch } from "../../model/expectation";
import { Failure, refuse } from "../../model/failure";
import type { Node, Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { writeRows } from "../class/read-source";
import { isLoneItem } from "./node";
import { goingOn, writeArray } from "./source";
import { walkList } from "./walk";

export function arrayReader(node: Node, builder: Builder): Walk {
  const item = node.parts[0]!;
  const readItem = builder.walkOf(item);
  const closure: Walk = (data, depth) => {
    if (Array.isArray(data)) return walkList(data, readItem, depth);
    return isLoneItem(data, node.context) ? walkList([data], readItem, depth) : mismatch(node, data);
  };
  const goOn = goingOn(readItem);
  return (
    builder.compile(node, (w) =>
      writeArray(w, item, builder.writeWalk(w, item), closure, goOn, writeRows(w, item, goOn)),
    ) ?? closure
  );
}

export function setReader(node: Node, builder: Builder): Walk {
  const readArray = arrayReader(node, builder);
  return (data, depth) => {
    const items = readArray(isSet(data) ? [...data] : data, depth);
    return items instanceof Failure ? items : new Set(items as unknown[]);
  };
}

export function tupleReader(node: Node, { walkOf }: Builder): Walk {
  const readers = node.parts.map(walkOf);
  return (data, depth) => {
    if (!Array.isArray(data)) return mismatch(node, data);
    if (data.length === readers.length) return walkList(data, readers, depth);
    return refuse("length", `must have a length of ${readers.length}`, data.length);
  };
}
