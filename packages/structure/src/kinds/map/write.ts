import { isMap } from "../../model/data";
import { mismatch } from "../../model/expectation";
import type { Node, Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { walkList } from "../list/walk";
import { itemWriter } from "../list/write";

export function mapWriter(node: Node, builder: Builder): Walk {
  const writers = node.parts.map((part) => itemWriter(part, builder));
  // A pair is part of its Map's level.
  const writePair: Walk = (pair, depth) => walkList(pair as unknown[], writers, depth - 1);
  return (value, depth) =>
    isMap(value) ? walkList([...value], writePair, depth) : mismatch(node, value, "value");
}
