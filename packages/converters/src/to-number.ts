import { readDecimal, readInteger, type Decimal } from "./decimal";
import { markAsInteger } from "./gives-integer";
import { refuse } from "./refuse";

const INEXACT = "is past 2^53 - 1, where a number loses digits";

/** Text that needs no tidying and has too few digits to be out of range. */
const SHORT_INTEGER = /^-?\d{1,15}$/;
const SHORT_DECIMAL = /^-?\d{1,15}(?:\.\d{1,20})?$/;

function exact(integer: number, value: unknown): number {
  // Adding zero turns -0, which is no integer that anyone means, into 0.
  return Number.isSafeInteger(integer) ? integer + 0 : refuse(value, INEXACT);
}

/**
 * Converts to a safe integer: `" +5 "`, `"1e3"`, `"2.0"`, `5n`. It never rounds, so a fraction or an
 * integer past 2^53 - 1 is an error.
 *
 * @function
 */
export const toInt: (value: string | number | bigint) => number = /* @__PURE__ */ markAsInteger(
  function toInt(value) {
    if (typeof value === "number") {
      if (Number.isInteger(value)) return exact(value, value);
      refuse(value, Number.isFinite(value) ? "must be an integer, with no fraction" : "must be an integer");
    }
    const isPlain = typeof value === "string" ? SHORT_INTEGER.test(value) : typeof value === "bigint";
    return exact(Number(isPlain ? value : readInteger(value)), value);
  },
);

/** The number nearest to a decimal that was read from `value`, unless that would lose what was meant. */
export function nearestNumber({ text, whole, fraction, exponent }: Decimal, value: unknown): number {
  const number = Number(text);
  if (exponent === undefined && Math.abs(number) > Number.MAX_SAFE_INTEGER) refuse(value, INEXACT);
  if (!Number.isFinite(number)) refuse(value, "is too large for a number");
  if (number === 0 && /[1-9]/.test(whole + fraction)) refuse(value, "is too close to zero for a number");
  return number;
}

/**
 * Converts decimal text or a bigint to the nearest number, and lets any number but `NaN` through. Text must
 * be finite, and past 2^53 - 1 it needs an exponent, to show that it is not meant exactly.
 */
export function toNumber(value: string | number | bigint): number {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  if (typeof value === "bigint") return exact(Number(value), value);
  if (typeof value === "string" && SHORT_DECIMAL.test(value)) return Number(value);
  return nearestNumber(readDecimal(value, "a number"), value);
}

/**
 * Converts to a bigint, reading text as {@link toInt} does but at any size. A number past 2^53 - 1 is an
 * error, since it may have lost digits already.
 */
export function toBigInt(value: string | number | bigint): bigint {
  if (typeof value === "bigint") return value;
  return BigInt(typeof value === "number" ? toInt(value) : readInteger(value));
}
