import { definitionOf, isPlainObject, tagOf, type Definition } from "@attrs/kernel";
import { enter, type Trail } from "./trail";

type Members = Record<string, unknown>;

/** What sets `asDict`, `asTuple` and `toJSON` apart. Collections are walked in the same way for all. */
export interface Style {
  readonly instance: (definition: Definition, trail: Trail) => unknown;
  /** Converts a member of a collection that is neither an instance nor a collection. */
  readonly leaf?: ((value: unknown) => unknown) | undefined;
  /** Whether to take an object for a leaf, whatever it is. */
  readonly isOpaque?: ((value: object) => boolean) | undefined;
  readonly dictFactory?: ((entries: [string, unknown][]) => unknown) | undefined;
  readonly retainCollectionTypes?: boolean | undefined;
}

export function toDict(entries: [string, unknown][], { dictFactory }: Style): unknown {
  if (dictFactory) return dictFactory(entries);
  const dict: Members = {};
  for (const [key, value] of entries) {
    // Assigning `__proto__` would change the prototype.
    if (key in dict)
      Object.defineProperty(dict, key, { value, writable: true, enumerable: true, configurable: true });
    else dict[key] = value;
  }
  return dict;
}

function convertArray(array: readonly unknown[], trail: Trail, style: Style): unknown[] {
  const members = new Array<unknown>(array.length);
  for (let index = 0; index < array.length; index++)
    members[index] = convert(array[index], index, trail, style, true);
  return members;
}

function convertSet(set: Set<unknown>, trail: Trail, style: Style): unknown {
  const members = convertArray([...set], trail, style);
  if (!style.retainCollectionTypes) return members;
  const copy = new (set.constructor as SetConstructor)<unknown>();
  for (const member of members) copy.add(member);
  return copy;
}

function convertMap(map: Map<unknown, unknown>, trail: Trail, style: Style): unknown {
  const entries: [unknown, unknown][] = [];
  for (const [key, value] of map) {
    const place = typeof key === "string" ? key : entries.length;
    entries.push([convert(key, place, trail, style, true), convert(value, place, trail, style, true)]);
  }
  if (style.retainCollectionTypes) {
    const copy = new (map.constructor as MapConstructor)<unknown, unknown>();
    for (const [key, value] of entries) copy.set(key, value);
    return copy;
  }
  // An object would merge 1 with "1", and two keys that were serialised to the same text.
  const fitsObject =
    entries.every(([key]) => typeof key === "string") &&
    (!style.leaf || new Set(entries.map(([key]) => key)).size === entries.length);
  return fitsObject ? toDict(entries as [string, unknown][], style) : entries;
}

function convertPlain(object: Members, trail: Trail, style: Style): unknown {
  const entries = Object.entries(object);
  for (const entry of entries) entry[1] = convert(entry[1], entry[0], trail, style, true);
  return toDict(entries, style);
}

/** Converts the value that `parent` holds under `key`: a field's value, or else a member of a collection. */
export function convert(
  value: unknown,
  key: PropertyKey,
  parent: Trail,
  style: Style,
  isMember: boolean,
): unknown {
  if (typeof value === "object" && value !== null && !style.isOpaque?.(value)) {
    const definition = definitionOf(value);
    if (definition) return style.instance(definition, enter(parent, key, value));
    if (Array.isArray(value)) return convertArray(value, enter(parent, key, value), style);
    if (isPlainObject(value)) return convertPlain(value, enter(parent, key, value), style);
    const tag = tagOf(value);
    if (tag === "Set") return convertSet(value as Set<unknown>, enter(parent, key, value), style);
    if (tag === "Map") return convertMap(value as Map<unknown, unknown>, enter(parent, key, value), style);
  }
  return isMember && style.leaf ? style.leaf(value) : value;
}
