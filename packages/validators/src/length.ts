import { isPlainObject, type Validator } from "@attrs/kernel";
import { misuse, ready } from "./ready";

/** What has a length: a string, an array, a collection with a `size`, or a plain object. */
export type Sized =
  { readonly length: number } | { readonly size: number } | Readonly<Record<string, unknown>>;

/** The number of items, or `NaN`, which fails every comparison. */
function sizeOf(value: unknown): number {
  if (Array.isArray(value)) return value.length;
  if (isPlainObject(value)) return Object.keys(value).length;
  if (typeof value !== "object" || value === null) return NaN;
  const { length, size } = value as { length?: unknown; size?: unknown };
  return typeof size === "number" ? size : typeof length === "number" ? length : NaN;
}

/** Whether text has this many code points. Each takes one or two units, so `length` usually settles it. */
function hasAtLeast(text: string, count: number): boolean {
  return text.length >= count && (text.length >= 2 * count - 1 || [...text].length >= count);
}

function checkLength(caller: string, length: number): void {
  if (!Number.isInteger(length) || length < 0) misuse(caller, "an integer >= 0", length);
}

/** Demands at least so many items, keys or characters. An emoji such as 😀 is one character. */
export function minLen(length: number): Validator<Sized> {
  checkLength("minLen", length);
  return ready(
    (value) => (typeof value === "string" ? hasAtLeast(value, length) : sizeOf(value) >= length),
    `must have length >= ${length}`,
    { kind: "minLen", length },
  );
}

/** Demands at most so many items, keys or characters. An emoji such as 😀 is one character. */
export function maxLen(length: number): Validator<Sized> {
  checkLength("maxLen", length);
  return ready(
    (value) => (typeof value === "string" ? !hasAtLeast(value, length + 1) : sizeOf(value) <= length),
    `must have length <= ${length}`,
    { kind: "maxLen", length },
  );
}
