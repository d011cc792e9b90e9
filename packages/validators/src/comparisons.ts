import { brief, tagOf, type Validator } from "@attrs/kernel";
import { misuse, ready } from "./ready";

/** What `lt`, `le`, `gt` and `ge` can compare with. Instances of a class with `order()` have `compareTo`. */
export type Bound =
  | number
  | bigint
  | string
  | Date
  | { compareTo(other: never): number }
  | { readonly [Symbol.toStringTag]: `Temporal.${string}` };

/** The values that can be compared with a bound of type `B`. Numbers and bigints mix. */
export type ComparableWith<B> = B extends number | bigint ? number | bigint : B extends string ? string : B;

type Compare = (value: unknown, bound: unknown) => number;

type Ordered = { compareTo?: (other: unknown) => number };

function isNumeric(value: unknown): value is number {
  return typeof value === "number" || typeof value === "bigint";
}

// A value of another kind always fails, where the bare operator would find that `null >= 0` and `"5" >= 0`.
function comparison(
  kind: "lt" | "le" | "gt" | "ge",
  sign: string,
  bound: unknown,
  holds: (value: number, bound: number) => boolean,
): Validator {
  const tag = tagOf(bound);
  const limit = bound as number;
  const isOrdered = (bound as Ordered | undefined)?.compareTo;
  const compare = /^Temporal\./.test(tag) && (limit.constructor as { compare?: Compare }).compare;
  // NaN and an invalid Date are the bounds that fail to reach themselves.
  if (!isOrdered && !compare && !(/^(Number|BigInt|String|Date)$/.test(tag) && limit >= limit)) {
    misuse(kind, "a number, bigint, string, Date, Temporal value or ordered instance", bound);
  }
  const test: Validator = isNumeric(bound)
    ? (value) => isNumeric(value) && holds(value, limit)
    : isOrdered
      ? (value) => value instanceof limit.constructor && holds((value as Ordered).compareTo!(bound), 0)
      : compare
        ? // Text is what the native classes and a polyfill's can read of each other.
          (value) => tagOf(value) === tag && holds(compare(String(value), bound), 0)
        : (value) => tagOf(value) === tag && holds(value as number, limit);
  return ready(test, `must be ${sign} ${brief(bound)}`, { kind, bound });
}

/** Demands a value below the bound, and of its kind. */
export function lt<B extends Bound>(bound: B): Validator<ComparableWith<B>> {
  return comparison("lt", "<", bound, (a, b) => a < b);
}

/** Demands a value at or below the bound, and of its kind. */
export function le<B extends Bound>(bound: B): Validator<ComparableWith<B>> {
  return comparison("le", "<=", bound, (a, b) => a <= b);
}

/** Demands a value above the bound, and of its kind. */
export function gt<B extends Bound>(bound: B): Validator<ComparableWith<B>> {
  return comparison("gt", ">", bound, (a, b) => a > b);
}

/** Demands a value at or above the bound, and of its kind. */
export function ge<B extends Bound>(bound: B): Validator<ComparableWith<B>> {
  return comparison("ge", ">=", bound, (a, b) => a >= b);
}
