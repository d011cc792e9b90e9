import type { Field } from "@attrs/kernel";
import { basisOf } from "../walk/basis";
import { readKey } from "../walk/keys";
import { bytesOf, isObject, kindOf, textOf, type Probed } from "../walk/kinds";
import { bailOut, stepIn, stepOut } from "../walk/levels";
import { COSTLY, notesOf, rowOf, walkState } from "../walk/state";
import { isTemporal, temporalKey } from "../walk/temporal";
import { hashAtom, hashIdentity, hashNumber, hashString, hashWord, mixHash } from "./bits";

/** For `levels`: all the way down, asking every object that has a `hashCode` for it. */
const WHOLE = Infinity;

function hashList(items: ArrayLike<unknown>, levels: number): number {
  let hash = mixHash(hashWord(items.length), 1);
  for (let index = 0; index < items.length; index++) hash = mixHash(hash, digest(items[index], levels));
  walkState().steps += items.length;
  return hash;
}

// The next three add up their members' hashes, since a sum is the same in any order.

function hashPlain(object: Record<string, unknown>, levels: number): number {
  const keys = Object.keys(object);
  let sum = 0;
  for (const key of keys) sum = (sum + mixHash(hashString(key), digest(object[key], levels))) | 0;
  walkState().steps += keys.length;
  return mixHash(hashWord(sum), 2);
}

function hashSet(set: Set<unknown>, levels: number): number {
  let sum = 0;
  for (const member of set) sum = (sum + hashWord(digest(member, levels))) | 0;
  walkState().steps += set.size;
  return mixHash(hashWord(sum), 3);
}

function hashMap(map: Map<unknown, unknown>, levels: number): number {
  let sum = 0;
  for (const [key, value] of map) {
    sum = (sum + mixHash(hashWord(digest(key, levels)), digest(value, levels))) | 0;
  }
  walkState().steps += map.size;
  return mixHash(hashWord(sum), 4);
}

function askHashCode(value: Probed): number {
  const code = (value as { hashCode(): unknown }).hashCode();
  return typeof code === "number" && (code | 0) === code ? code | 0 : hashAtom(isObject(code) ? null : code);
}

function hashFields(instance: Probed, levels: number): number {
  let hash = 0;
  for (const field of basisOf(instance.equals) as Field[])
    hash = mixHash(hash, digest(readKey(instance, field, "eq"), levels));
  return hash;
}

function hashBytes(value: object, levels: number): number {
  return hashList(bytesOf(value), levels);
}

/** The hash, where an object holds nothing to walk, or else the function that walks it. */
function hasherFor(value: Probed, levels: number): number | ((value: never, levels: number) => number) {
  switch (kindOf(value)) {
    case "custom": {
      const basis = levels === WHOLE ? undefined : basisOf(value.equals);
      if (basis) return basis === "identity" ? hashIdentity(value) : hashFields;
      if (typeof value.hashCode === "function") return askHashCode;
      return isTemporal(value) ? hashAtom(temporalKey(value)) : 0;
    }
    case "array":
    case "typed":
      return hashList;
    case "bytes":
      return hashBytes;
    case "plain":
      return hashPlain;
    case "Set":
      return hashSet;
    case "Map":
      return hashMap;
    case "Date":
      return ~hashNumber((value as Date).getTime());
    case "RegExp":
      return mixHash(hashString((value as RegExp).source), hashString((value as RegExp).flags));
    case "text":
      return hashString(textOf(value));
    case "identity":
      return levels === WHOLE && typeof value.hashCode === "function" ? askHashCode : hashIdentity(value);
  }
}

function hashObject(value: object, levels: number): number {
  if (levels === 0) return 0;
  const walk = walkState();
  const hasher = walk.notes?.hashes.get(levels)?.get(value) ?? hasherFor(value, levels);
  if (typeof hasher === "number") return hasher;
  const { depth } = walk;
  try {
    stepIn(walk, "hash");
    const hash = hasher(value as never, levels - 1);
    if (stepOut(walk, depth) > COSTLY) rowOf(notesOf(walk).hashes, levels).set(value, hash);
    return hash;
  } catch (error) {
    throw bailOut(walk, depth, error, "hash");
  }
}

/**
 * A hash of the top `levels` of a value, on which equal values agree, cyclic ones too. It reads the fields
 * of an instance with a generated `equals` itself, so the class needs no `hashCode`.
 */
export function digest(value: unknown, levels: number): number {
  return isObject(value) ? hashObject(value, levels) : hashAtom(value);
}

/**
 * The hash that agrees with `equals`. It is here because the two must read values in the same way;
 * programs know it as `hashOf` from `@attrs/hash`.
 */
export function deepHash(value: unknown): number {
  return isObject(value) ? hashObject(value, WHOLE) : hashAtom(value);
}
