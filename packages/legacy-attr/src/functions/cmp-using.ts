import { cmpUsing, type Comparable } from "@attrs/compare";
import type { Untracked } from "@attrs/kernel";
import { failing } from "../python/errors";
import { readOptions, type Optional } from "../python/keywords";

/** The options of `cmp_using`. */
export interface CmpUsingOptions<Value> {
  eq: (a: Value, b: Value) => boolean;
  lt: (a: Value, b: Value) => boolean;
  le: (a: Value, b: Value) => boolean;
  gt: (a: Value, b: Value) => boolean;
  ge: (a: Value, b: Value) => boolean;
  require_same_type: boolean;
  class_name: string;
}

/** Makes a key function for `eq`, `order` or `cmp` out of functions that take two values. */
export function cmp_using<Value = Untracked>(
  given: Optional<CmpUsingOptions<Value>>,
): (value: Value) => Comparable<Value> {
  const known = ["eq", "lt", "le", "gt", "ge", "require_same_type", "class_name"];
  const { require_same_type, class_name, ...relations } = readOptions<CmpUsingOptions<Value>>(
    given,
    known,
    failing("attr.cmp_using()"),
  );
  return cmpUsing({ ...relations, requireSameType: require_same_type, className: class_name });
}
