import { isDate } from "../../model/data";
import { mismatch } from "../../model/expectation";
import { refuse } from "../../model/failure";
import type { Node, Walk } from "../../model/nodes";

/** The wire form of a primitive or a Date. */
export function writeScalar(value: unknown): unknown {
  if (typeof value === "number")
    return Number.isFinite(value) ? value : refuse("unwritable", "must be finite", value);
  if (typeof value === "bigint") return String(value);
  return isDate(value) ? writeDate(value) : value;
}

function writeDate(date: Date): unknown {
  return Number.isNaN(date.getTime())
    ? refuse("unwritable", "must be a valid Date", date)
    : date.toISOString();
}

export function primitiveWriter(node: Node): Walk {
  return (value) => (typeof value === node.form ? writeScalar(value) : mismatch(node, value, "value"));
}

export function intWriter(node: Node): Walk {
  return (value) => (Number.isSafeInteger(value) ? value : mismatch(node, value, "value"));
}

export function dateWriter(node: Node): Walk {
  return (value) => (isDate(value) ? writeDate(value) : mismatch(node, value, "value"));
}
