import { mismatch } from "../../model/expectation";
import { refuse, type Failure } from "../../model/failure";
import type { Walk } from "../../model/nodes";
import type { ForeignNode } from "./node";

export function noWireForm(value: unknown): Failure {
  const remedy = typeof value === "object" ? ": register its class with a codec" : "";
  return refuse("unwritable", `has no wire form${remedy}`, value);
}

export function foreignWriter(node: ForeignNode): Walk {
  const { Class, text } = node;
  return (value) => {
    if (!(value instanceof Class)) return mismatch(node, value, "value");
    return text ? text.write(value) : noWireForm(value);
  };
}
