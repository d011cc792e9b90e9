import { toBigInt, toBool, toDate, toNumber } from "@attrs/converters";
import { isBigIntText, isDate, isTimestamp, parseDate } from "../model/data";
import { mismatch } from "../model/expectation";
import { refuse, thrown } from "../model/failure";
import type { ScalarNode, Walk } from "../model/nodes";

function attempt(convert: (text: string) => unknown, text: string): unknown {
  try {
    return convert(text);
  } catch (error) {
    return thrown(error);
  }
}

export function scalarReader(node: ScalarNode): Walk {
  const { coerce } = node.context;
  const otherwise = (data: unknown, convert: (text: string) => unknown): unknown =>
    coerce && typeof data === "string" ? attempt(convert, data) : mismatch(node, data);
  switch (node.kind) {
    case "string":
      return (data) => (typeof data === "string" ? data : mismatch(node, data));
    case "boolean":
      return (data) => (typeof data === "boolean" ? data : otherwise(data, toBool));
    case "number":
      return (data) => {
        const value = typeof data === "number" ? data : otherwise(data, toNumber);
        return typeof value === "number" && !Number.isFinite(value) ? refuse("must be finite", data) : value;
      };
    case "bigint":
      return (data) => {
        if (typeof data === "bigint") return data;
        // Engines cap the size of a bigint.
        return typeof data === "string" && isBigIntText(data)
          ? attempt(BigInt, data)
          : otherwise(data, toBigInt);
      };
    case "date":
      return (data) => {
        const date = typeof data === "string" && parseDate(data);
        if (date) return date;
        if (!coerce && typeof data === "string" && isTimestamp(data))
          return refuse("is not a real date", data);
        if (!isDate(data)) return otherwise(data, toDate);
        return Number.isNaN(data.getTime()) ? refuse("must be a valid Date", data) : new Date(data.getTime());
      };
  }
}
