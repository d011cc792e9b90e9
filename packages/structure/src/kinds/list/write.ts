import { isSet } from "../../model/data";
import { mismatch } from "../../model/expectation";
import { fault } from "../../model/failure";
import type { Node, Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { isOfKind } from "../fit";
import { goingOn, writeArray } from "./source";
import { walkList } from "./walk";

/** The writer of a collection's item. JSON would turn an `undefined` item into `null`, and drop such an entry. */
export function itemWriter(item: Node, { walkOf }: Builder): Walk {
  const write = walkOf(item);
  if (!isOfKind(item, undefined)) return write;
  return (value, depth) =>
    value === undefined
      ? fault("unwritable", "is undefined, which JSON cannot hold: use null, or leave it out")
      : write(value, depth);
}

export function arrayWriter(node: Node, builder: Builder): Walk {
  const item = node.parts[0]!;
  const writeItem = itemWriter(item, builder);
  const closure: Walk = (value, depth) =>
    Array.isArray(value) ? walkList(value, writeItem, depth) : mismatch(node, value, "value");
  return (
    builder.compile(node, (w) => {
      const walkItem = isOfKind(item, undefined) ? w.bind(writeItem) : builder.writeWalk(w, item);
      return writeArray(w, item, walkItem, closure, goingOn(writeItem));
    }) ?? closure
  );
}

export function setWriter(node: Node, builder: Builder): Walk {
  const writeItems = arrayWriter(node, builder);
  return (value, depth) => (isSet(value) ? writeItems([...value], depth) : mismatch(node, value, "value"));
}

export function tupleWriter(node: Node, builder: Builder): Walk {
  const writers = node.parts.map((item) => itemWriter(item, builder));
  return (value, depth) =>
    Array.isArray(value) && value.length === writers.length
      ? walkList(value, writers, depth)
      : mismatch(node, value, "value");
}
