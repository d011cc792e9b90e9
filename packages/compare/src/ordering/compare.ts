import { tagOf } from "@attrs/kernel";
import { equals } from "../equality/equals";
import { isObject, kindOf, type Probed } from "../walk/kinds";
import { closePair, dropPair, openPair, type Topic } from "../walk/pairs";
import { walkState } from "../walk/state";
import { isTemporal, orderTemporals } from "../walk/temporal";
import { under, unorderable } from "./unorderable";

/** `-1` where the first comes first, `1` where the second does, and `0` for a tie. */
export type Ordering = -1 | 0 | 1;

const ORDER: Topic<Ordering> = { name: "order", alike: 0 };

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

function askCompareTo(a: { compareTo(other: unknown): unknown }, b: object): Ordering {
  const result = a.compareTo(b);
  if (typeof result !== "number" || result !== result) throw unorderable(a, b);
  return compareAtoms(result, 0);
}

/** The answer, where the values hold nothing to order in turn, or else the function that walks them. */
function judgeFor(a: unknown, b: unknown): Ordering | ((a: never, b: never) => Ordering) {
  if (isObject(a) && isObject(b)) {
    if (typeof (a as Probed).compareTo === "function" && typeof (b as Probed).compareTo === "function")
      return askCompareTo;
    const kind = kindOf(a);
    if (kind === kindOf(b)) {
      if (kind === "Date") return compareAtoms((a as Date).getTime(), (b as Date).getTime());
      if (kind === "array" || (kind === "typed" && tagOf(a) === tagOf(b))) return compareLists;
    }
    const order = isTemporal(a) && isTemporal(b) ? orderTemporals(a, b) : undefined;
    if (order !== undefined) return compareAtoms(order, 0);
  } else if (typeof a === typeof b) {
    if (typeof a === "number" || typeof a === "string" || typeof a === "bigint" || typeof a === "boolean") {
      return compareAtoms<unknown>(a, b);
    }
  }
  if (equals(a, b)) return 0;
  throw unorderable(a, b);
}

/**
 * Orders two values, for `sort`: numbers, bigints, strings, booleans, Dates, Temporal values, arrays and typed
 * arrays member by member, and objects that have a `compareTo` method. Equal values of any kind tie.
 *
 * @throws TypeError for any other pair, such as a number and a string.
 */
export function compare<Value>(a: Value, b: Value): Ordering {
  if (a === b) return 0;
  const judge = judgeFor(a, b);
  if (typeof judge === "number") return judge;
  const walk = walkState();
  const { depth } = walk;
  try {
    return (
      openPair(walk, ORDER, a as object, b as object) ??
      closePair(walk, ORDER, a as object, b as object, judge(a as never, b as never))
    );
  } catch (error) {
    throw dropPair(walk, depth, error);
  }
}
