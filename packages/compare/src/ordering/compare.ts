import { tagOf } from "@attrs/kernel";
import { equals } from "../equality/equals";
import { isObject, kindOf, type Probed } from "../walk/kinds";
import { descend } from "../walk/pairs";
import { walkState } from "../walk/state";
import { under, unorderable } from "./unorderable";

/** `-1` where the first comes first, `1` where the second does, and `0` for a tie. */
export type Ordering = -1 | 0 | 1;

/** `NaN` equals itself, so it needs a place: after every number. */
function compareAtoms<Atom>(a: Atom, b: Atom): Ordering {
  if (a < b) return -1;
  if (a > b) return 1;
  return a === a ? (b === b ? 0 : -1) : b === b ? 1 : 0;
}

function compareLists(a: ArrayLike<unknown>, b: ArrayLike<unknown>): Ordering {
  const shared = Math.min(a.length, b.length);
  walkState().steps += shared;
  let index = 0;
  try {
    for (; index < shared; index++) {
      const result = compare(a[index], b[index]);
      if (result) return result;
    }
  } catch (error) {
    throw under(error, index, "Array");
  }
  return compareAtoms(a.length, b.length);
}

function compareObjects(a: Probed, b: Probed): Ordering {
  if (typeof a.compareTo === "function" && typeof b.compareTo === "function") {
    const result = (a as { compareTo(other: unknown): unknown }).compareTo(b);
    if (typeof result !== "number" || result !== result) throw unorderable(a, b);
    return compareAtoms(result, 0);
  }
  const kind = kindOf(a);
  if (kind === kindOf(b)) {
    if (kind === "Date") return compareAtoms((a as Date).getTime(), (b as Date).getTime());
    if (kind === "array" || (kind === "typed" && tagOf(a) === tagOf(b))) {
      return compareLists(a as ArrayLike<unknown>, b as ArrayLike<unknown>);
    }
  }
  if (equals(a, b)) return 0;
  throw unorderable(a, b);
}

/**
 * Orders two values, for `sort`: numbers, bigints, strings, booleans, Dates, arrays and typed arrays member
 * by member, and objects that have a `compareTo` method. Equal values of any kind tie.
 *
 * @throws TypeError for any other pair, such as a number and a string.
 */
export function compare<Value>(a: Value, b: Value): Ordering {
  if (a === b) return 0;
  if (isObject(a) && isObject(b)) return descend<Ordering>("order", 0, compareObjects, a, b);
  const type = typeof a;
  const isOrdered = type === "number" || type === "string" || type === "bigint" || type === "boolean";
  if (isOrdered && type === typeof b) return compareAtoms(a, b);
  throw unorderable(a, b);
}
