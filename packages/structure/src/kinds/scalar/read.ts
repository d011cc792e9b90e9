import { toBigInt, toBool, toDate, toInt, toNumber } from "@attrs/converters";
import { isDate } from "../../model/data";
import { mismatch } from "../../model/expectation";
import { refuse, thrown } from "../../model/failure";
import type { Node, Walk } from "../../model/nodes";
import { isBigIntText, isTimestamp, parseDate } from "./text";

type Convert = (text: string) => unknown;

function attempt(convert: Convert, text: string): unknown {
  try {
    return convert(text);
  } catch (error) {
    return thrown(error, "format");
  }
}

/** For data that is not in a scalar's wire form: only text under `coerce` can still be read. */
function coerced(node: Node, data: unknown, convert: Convert): unknown {
  return node.context.coerce && typeof data === "string" ? attempt(convert, data) : mismatch(node, data);
}

export function stringReader(node: Node): Walk {
  return (data) => (typeof data === "string" ? data : mismatch(node, data));
}

export function booleanReader(node: Node): Walk {
  return (data) => (typeof data === "boolean" ? data : coerced(node, data, toBool));
}

export function numberReader(node: Node): Walk {
  return (data) => {
    const value = typeof data === "number" ? data : coerced(node, data, toNumber);
    return typeof value !== "number" || Number.isFinite(value)
      ? value
      : refuse("type", "must be finite", data);
  };
}

export function intReader(node: Node): Walk {
  return (data) => {
    if (Number.isSafeInteger(data)) return data;
    return Number.isInteger(data)
      ? refuse("type", "must be a safe integer", data)
      : coerced(node, data, toInt);
  };
}

export function bigintReader(node: Node): Walk {
  return (data) => {
    if (typeof data === "bigint") return data;
    // Engines cap the size of a bigint.
    return typeof data === "string" && isBigIntText(data)
      ? attempt(BigInt, data)
      : coerced(node, data, toBigInt);
  };
}

export function dateReader(node: Node): Walk {
  return (data) => {
    if (typeof data === "string") {
      const date = parseDate(data);
      if (date) return date;
      if (!node.context.coerce && isTimestamp(data)) return refuse("format", "is not a real date", data);
    }
    if (!isDate(data)) return coerced(node, data, toDate);
    const time = data.getTime();
    return Number.isNaN(time) ? refuse("type", "must be a valid Date", data) : new Date(time);
  };
}
