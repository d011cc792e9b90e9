import { isDate } from "../model/data";
import { mismatch } from "../model/expectation";
import { refuse } from "../model/failure";
import type { ScalarNode, Walk } from "../model/nodes";

/** The wire form of a primitive or a Date. */
export function writeScalar(value: unknown): unknown {
  if (typeof value === "number") return Number.isFinite(value) ? value : refuse("must be finite", value);
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || !isDate(value)) return value;
  return Number.isNaN(value.getTime()) ? refuse("must be a valid Date", value) : value.toISOString();
}

export function scalarWriter(node: ScalarNode): Walk {
  const { kind } = node;
  return (value) =>
    (kind === "date" ? isDate(value) : typeof value === kind)
      ? writeScalar(value)
      : mismatch(node, value, "value");
}
