import { tagOf } from "@attrs/kernel";
import { basisOf } from "../walk/basis";
import { bytesOf, isObject, kindOf, type Probed } from "../walk/kinds";
import { descend } from "../walk/pairs";
import { walkState } from "../walk/state";
import { pairOff } from "./matching";

type Members = Record<PropertyKey, unknown>;
type Custom = { equals(other: unknown): unknown };

function equalCustoms(a: Custom, b: Custom): boolean {
  if (a.equals === b.equals) return !!a.equals(b);
  // Two different methods must both agree, and a generated one accepts no other class.
  return !basisOf(a.equals) && !basisOf(b.equals) && !!a.equals(b) && !!b.equals(a);
}

function equalLists(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  walkState().steps += a.length;
  for (let index = 0; index < a.length; index++) if (!equals(a[index], b[index])) return false;
  return true;
}

function isEnumerable(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

function keysOf(object: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(object);
  for (const key of Object.getOwnPropertySymbols(object)) if (isEnumerable(object, key)) keys.push(key);
  return keys;
}

function equalPlain(a: Members, b: Members): boolean {
  const keys = keysOf(a);
  const others = keysOf(b);
  walkState().steps += keys.length + others.length;
  if (keys.length !== others.length) return false;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    if ((key !== others[index] && !isEnumerable(b, key)) || !equals(a[key], b[key])) return false;
  }
  return true;
}

function equalSets(a: Set<unknown>, b: Set<unknown>): boolean {
  if (a.size !== b.size) return false;
  walkState().steps += a.size;
  const lefts = [];
  for (const member of a) {
    if (isObject(member)) lefts.push(member);
    else if (!b.has(member)) return false;
  }
  return lefts.length === 0 || pairOff(lefts, [...b].filter(isObject), equals);
}

function equalMaps(a: Map<unknown, unknown>, b: Map<unknown, unknown>): boolean {
  if (a.size !== b.size) return false;
  walkState().steps += a.size;
  const lefts = [];
  for (const entry of a) {
    const [key, value] = entry;
    if (isObject(key)) lefts.push(entry);
    else if (!b.has(key) || !equals(value, b.get(key))) return false;
  }
  if (lefts.length === 0) return true;
  const rights = [...b].filter((entry) => isObject(entry[0]));
  return pairOff(lefts, rights, equals);
}

function equalObjects(a: Probed, b: Probed): boolean {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  switch (kind) {
    case "custom":
      return equalCustoms(a as Custom, b as Custom);
    case "array":
      return equalLists(a as unknown[], b as unknown[]);
    case "typed":
      return tagOf(a) === tagOf(b) && equalLists(a as Uint8Array, b as Uint8Array);
    case "bytes":
      return tagOf(a) === tagOf(b) && equalLists(bytesOf(a), bytesOf(b));
    case "plain":
      return equalPlain(a as Members, b as Members);
    case "Set":
      return equalSets(a as Set<unknown>, b as Set<unknown>);
    case "Map":
      return equalMaps(a as Map<unknown, unknown>, b as Map<unknown, unknown>);
    case "Date":
      return equals((a as Date).getTime(), (b as Date).getTime());
    case "RegExp":
      return (a as RegExp).source === (b as RegExp).source && (a as RegExp).flags === (b as RegExp).flags;
    case "identity":
      return false;
  }
}

/**
 * Whether two values are deeply equal. It looks into arrays, plain objects, Map, Set, Date, RegExp and binary
 * data, and asks objects that have an `equals` method; any other object equals only itself. `NaN` equals
 * `NaN`, and `0` equals `-0`.
 *
 * @throws LimitError if the values are nested more than 1,000 levels deep. A cycle is no error.
 */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  return isObject(a) ? isObject(b) && descend("equal", true, equalObjects, a, b) : a !== a && b !== b;
}
