import { checkOptions, DefinitionError, type OptionKinds } from "@attrs/kernel";
import type { Equatable } from "../equality/eq";
import { isSameClass } from "../walk/same-class";
import type { Ordered } from "./order";
import { unorderable } from "./unorderable";

/** The options of {@link cmpUsing}. With `eq`, any one of the four other relations gives the whole order. */
export interface CmpOptions<Value> {
  readonly eq?: ((a: Value, b: Value) => boolean) | undefined;
  readonly lt?: ((a: Value, b: Value) => boolean) | undefined;
  readonly le?: ((a: Value, b: Value) => boolean) | undefined;
  readonly gt?: ((a: Value, b: Value) => boolean) | undefined;
  readonly ge?: ((a: Value, b: Value) => boolean) | undefined;
  /** By default values of two types are unequal and have no order, and the functions never see them. */
  readonly requireSameType?: boolean | undefined;
  /** Names the keys' class, in error messages for one. By default `"Comparable"`. */
  readonly className?: string | undefined;
}

/** A value, wrapped so that it compares by the functions given to {@link cmpUsing}. */
export interface Comparable<Value> extends Equatable, Ordered {
  readonly value: Value;
}

const kinds: OptionKinds = {
  eq: "function",
  lt: "function",
  le: "function",
  gt: "function",
  ge: "function",
  requireSameType: "boolean",
  className: "string",
};

function checkCmpOptions<Value>(options: CmpOptions<Value>): void {
  const fail = (reason: string): never => {
    throw new DefinitionError(`cmpUsing() ${reason}`);
  };
  checkOptions(options, kinds, fail);
  const { eq, lt, le, gt, ge } = options;
  if (!eq && !(lt && le && gt && ge)) fail("needs eq, or all of lt, le, gt and ge");
}

function isSameType(a: unknown, b: unknown): boolean {
  return a === null || a === undefined ? a === b : isSameClass(a, b);
}

/**
 * Makes a key function, for a field's `eq` or `order` option, out of functions that take two values.
 * Nothing is known of the keys but what those say, so they all hash alike.
 */
export function cmpUsing<Value>(options: CmpOptions<Value>): (value: Value) => Comparable<Value> {
  checkCmpOptions(options);
  const { lt, le, gt, ge, requireSameType = true, className = "Comparable" } = options;
  const eq = options.eq ?? ((a, b) => le!(a, b) && ge!(a, b));
  // Each is asked only of unequal values.
  const isBefore = lt ?? le;
  const isAfter = gt ?? ge;

  class Key implements Comparable<Value> {
    constructor(readonly value: Value) {}

    equals(other: unknown): boolean {
      return accepts(this, other) && !!eq(this.value, other.value);
    }
    compareTo(other: Key): number {
      const [a, b] = valuesOf(this, other);
      if (eq(a, b)) return 0;
      if (isBefore ? isBefore(a, b) : isAfter?.(b, a)) return -1;
      if (isAfter ? isAfter(a, b) : isBefore?.(b, a)) return 1;
      throw unorderable(this, other);
    }
    lt(other: Key): boolean {
      return lt ? !!lt(...valuesOf(this, other)) : this.compareTo(other) < 0;
    }
    le(other: Key): boolean {
      return le ? !!le(...valuesOf(this, other)) : this.compareTo(other) <= 0;
    }
    gt(other: Key): boolean {
      return gt ? !!gt(...valuesOf(this, other)) : this.compareTo(other) > 0;
    }
    ge(other: Key): boolean {
      return ge ? !!ge(...valuesOf(this, other)) : this.compareTo(other) >= 0;
    }
  }

  function accepts(key: Key, other: unknown): other is Key {
    return other instanceof Key && (!requireSameType || isSameType(key.value, other.value));
  }
  function valuesOf(key: Key, other: unknown): [Value, Value] {
    if (accepts(key, other)) return [key.value, other.value];
    throw other instanceof Key ? unorderable(key.value, other.value) : unorderable(key, other);
  }

  Object.defineProperty(Key, "name", { value: className });
  return Object.defineProperty((value: Value) => new Key(value), "name", { value: className });
}
