import { tagOf } from "@attrs/kernel";
import { basisOf } from "../walk/basis";
import { isSameFamily } from "../walk/family";
import { bytesOf, isObject, kindOf, textOf } from "../walk/kinds";
import { closePair, dropPair, openPair, type Topic } from "../walk/pairs";
import { walkState } from "../walk/state";
import { isTemporal, readableBy } from "../walk/temporal";
import { pairOff } from "./matching";

type Members = Record<PropertyKey, unknown>;
type Custom = { equals(other: unknown): unknown };
type Entry = [key: unknown, value: unknown];

const EQUALITY: Topic<boolean> = { name: "equal", alike: true };

function equalCustoms(a: Custom, b: Custom): boolean {
  if (a.equals === b.equals) return !!a.equals(b);
  // A generated method accepts no other class.
  if (basisOf(a.equals) || basisOf(b.equals) || !isSameFamily(a, b)) return false;
  if (isTemporal(a) && isTemporal(b)) return !!a.equals(readableBy(a, b)) && !!b.equals(readableBy(b, a));
  return !!a.equals(b) && !!b.equals(a);
}

function equalLists(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  walkState().steps += a.length;
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== b[index] && !equals(a[index], b[index])) return false;
  }
  return true;
}

function equalBytes(a: object, b: object): boolean {
  return equalLists(bytesOf(a), bytesOf(b));
}

function isEnumerable(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

function keysOf(object: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(object);
  for (const key of Object.getOwnPropertySymbols(object)) if (isEnumerable(object, key)) keys.push(key);
  walkState().steps += keys.length;
  return keys;
}

function equalPlain(a: Members, b: Members): boolean {
  const keys = keysOf(a);
  const others = keysOf(b);
  if (keys.length !== others.length) return false;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    if ((key !== others[index] && !isEnumerable(b, key)) || !equals(a[key], b[key])) return false;
  }
  return true;
}

/** Whether two Sets or Maps are of one size, and the second has every primitive key of the first. */
function sharePrimitiveKeys(a: Set<unknown> | Map<unknown, unknown>, b: typeof a): boolean {
  if (a.size !== b.size) return false;
  walkState().steps += a.size;
  for (const key of a.keys()) if (!isObject(key) && !b.has(key)) return false;
  return true;
}

function objectsIn(set: Set<unknown>): object[] {
  return [...set].filter(isObject);
}

function equalSets(a: Set<unknown>, b: Set<unknown>): boolean {
  return sharePrimitiveKeys(a, b) && pairOff(objectsIn(a), objectsIn(b), equals);
}

function objectEntries(map: Map<unknown, unknown>): Entry[] {
  return [...map].filter((entry) => isObject(entry[0]));
}

function equalEntries(a: Entry, b: Entry): boolean {
  return equals(a[0], b[0]) && equals(a[1], b[1]);
}

function equalMaps(a: Map<unknown, unknown>, b: Map<unknown, unknown>): boolean {
  if (!sharePrimitiveKeys(a, b)) return false;
  const keys = Array.from(a.keys());
  for (let index = 0; index < keys.length; index++) {
    if (!isObject(keys[index]) && !equals(a.get(keys[index]), b.get(keys[index]))) return false;
  }
  return !keys.some(isObject) || pairOff(objectEntries(a), objectEntries(b), equalEntries);
}

/** The answer, where two objects hold nothing to walk, or else the function that walks them. */
function judgeFor(a: object, b: object): boolean | ((a: never, b: never) => boolean) {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  switch (kind) {
    case "custom":
      return equalCustoms;
    case "array":
      return equalLists;
    case "typed":
      return tagOf(a) === tagOf(b) && equalLists;
    case "bytes":
      return tagOf(a) === tagOf(b) && equalBytes;
    case "plain":
      return equalPlain;
    case "Set":
      return equalSets;
    case "Map":
      return equalMaps;
    case "Date":
      return Object.is((a as Date).getTime(), (b as Date).getTime());
    case "RegExp":
      return (a as RegExp).source === (b as RegExp).source && (a as RegExp).flags === (b as RegExp).flags;
    case "text":
      return tagOf(a) === tagOf(b) && textOf(a) === textOf(b);
    case "identity":
      return false;
  }
}

function walkPair<Value extends object>(judge: (a: Value, b: Value) => boolean, a: Value, b: Value): boolean {
  const walk = walkState();
  const { depth } = walk;
  try {
    return openPair(walk, EQUALITY, a, b) ?? closePair(walk, EQUALITY, a, b, judge(a, b));
  } catch (error) {
    throw dropPair(walk, depth, error);
  }
}

/** Runs a judge of two long arrays as part of a walk, so that its verdict is remembered. */
export function walkLists(
  judge: (a: unknown[], b: unknown[], isWalked: true) => boolean,
  a: unknown[],
  b: unknown[],
): boolean {
  const judgeAndCount = (): boolean => {
    walkState().steps += a.length;
    return judge(a, b, true);
  };
  return walkPair(judgeAndCount, a, b);
}

/**
 * Whether two values are deeply equal. It looks into arrays, plain objects, Map, Set, Date, RegExp, URL,
 * Temporal values and binary data, and asks two objects of one kind that have an `equals` method; any other
 * object equals only itself. `NaN` equals `NaN`, and `0` equals `-0`.
 *
 * @throws LimitError if the values are nested more than 1,000 levels deep. A cycle is no error.
 */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return a !== a && b !== b;
  const judge = judgeFor(a, b);
  return typeof judge === "boolean" ? judge : walkPair(judge, a as never, b as never);
}
