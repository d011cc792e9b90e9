import { tagOf } from "@attrs/kernel";
import type { Members } from "./nodes";

/** Whether fields can be read from a value. `process.env` and a driver's row qualify; a Promise does not. */
export function isKeyed(value: unknown): value is Members {
  return typeof value === "object" && tagOf(value) === "Object";
}

export function isDate(value: unknown): value is Date {
  return typeof value === "object" && tagOf(value) === "Date";
}

export function isSet(value: unknown): value is Set<unknown> {
  return typeof value === "object" && tagOf(value) === "Set";
}

/** Immutable.js calls its maps `Immutable.Map`, so they do not pass for the built-in one. */
export function isMap(value: unknown): value is Map<unknown, unknown> {
  return typeof value === "object" && tagOf(value) === "Map";
}

export function isBlank(value: unknown): boolean {
  return typeof value === "string" && !value.trim();
}

/** Gives an object an own property. Plain assignment of `__proto__` would change its prototype. */
export function put(target: object, key: string, value: unknown): void {
  if (key in Object.prototype) define(target, key, value);
  else (target as Members)[key] = value;
}

/** Gives an object an own property without calling any setter that it inherits. */
export function define(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

/** What `BigInt.prototype.toString` writes, as a JSON Schema pattern. */
export const BIGINT_PATTERN = "^(0|-?[1-9][0-9]*)$";

const BIGINT = /* @__PURE__ */ new RegExp(BIGINT_PATTERN);

export function isBigIntText(text: string): boolean {
  return BIGINT.test(text);
}

const DATE_TIME =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)[Tt ]([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d+))?(?:[Zz]|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)$/;

/** What `toISOString` writes, on a day that every month has. All engines read it alike. */
const ORDINARY = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;

/** Whether text has the form of a timestamp, real or not. */
export function isTimestamp(text: string): boolean {
  return DATE_TIME.test(text);
}

/**
 * Reads an RFC 3339 timestamp, or a six-digit year as `toISOString` writes it. `Date.parse` would take
 * February 30 for March 1, and differs between engines.
 */
export function parseDate(text: string): Date | undefined {
  if (ORDINARY.test(text)) return new Date(text);
  const match = DATE_TIME.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour, minute, second, fraction = "", sign, zoneHours = 0, zoneMinutes = 0] =
    match;
  const date = new Date(0);
  const midnight = date.setUTCFullYear(+year!, +month! - 1, +day!);
  if (date.getUTCMonth() !== +month! - 1) return undefined;
  const offset = (sign === "-" ? -1 : 1) * (+zoneHours * 60 + +zoneMinutes);
  const seconds = (+hour! * 60 + +minute! - offset) * 60 + +second!;
  const time = date.setTime(midnight + seconds * 1000 + +fraction.slice(0, 3).padEnd(3, "0"));
  return Number.isNaN(time) ? undefined : date;
}
