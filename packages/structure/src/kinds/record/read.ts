import { isKeyed } from "../../model/data";
import { mismatch } from "../../model/expectation";
import type { Node, Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { walkRecord } from "./walk";

export function recordReader(node: Node, { walkOf }: Builder): Walk {
  const [readItem, readKey] = node.parts.map(walkOf);
  const ifPresent: Walk = (data, depth) => (data === undefined ? data : readItem!(data, depth));
  return (data, depth) =>
    isKeyed(data) ? walkRecord(data, ifPresent, readKey, depth) : mismatch(node, data);
}
