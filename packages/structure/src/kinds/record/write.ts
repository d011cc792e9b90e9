import { isPlainObject } from "@attrs/kernel";
import { mismatch } from "../../model/expectation";
import type { Node, Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { itemWriter } from "../list/write";
import { walkRecord } from "./walk";

export function recordWriter(node: Node, builder: Builder): Walk {
  const [writeItem, writeKey] = node.parts.map((part) => itemWriter(part, builder));
  return (value, depth) =>
    isPlainObject(value) ? walkRecord(value, writeItem!, writeKey, depth) : mismatch(node, value, "value");
}
