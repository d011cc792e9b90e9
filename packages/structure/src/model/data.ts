import { tagOf } from "@attrs/kernel";
import type { Members } from "./nodes";

/** Whether fields can be read from a value. `process.env` and a driver's row qualify; a Promise does not. */
export function isKeyed(value: unknown): value is Members {
  return typeof value === "object" && Object.prototype.toString.call(value) === "[object Object]";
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
