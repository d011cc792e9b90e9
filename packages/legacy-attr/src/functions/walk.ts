import { asDict } from "@attrs/filters";
import {
  className,
  formatPath,
  has,
  isPlainObject,
  LimitError,
  MAX_DEPTH,
  tagOf,
  ValidationError,
  type Field,
  type Self,
} from "@attrs/kernel";
import type { Attribute } from "../attributes/attribute";
import { toAttribute } from "../bridge/to-attribute";
import { listFrom } from "../python/calling";

export type Entries = [key: unknown, value: unknown][];

/** What sets `asdict` and `astuple` apart, and the options of the call. */
export interface Walk {
  /** Makes what stands for an instance, from its names and converted values. */
  readonly fromFields: (entries: [string, unknown][]) => unknown;
  /** Makes what stands for a Map or a plain object, where the caller has a wish. */
  readonly fromEntries?: ((entries: Entries) => unknown) | undefined;
  readonly filter?: ((attribute: Attribute, value: unknown) => boolean) | undefined;
  readonly value_serializer?:
    ((instance: Self, attribute: Attribute | null, value: unknown) => unknown) | undefined;
  readonly recurse?: boolean | undefined;
  readonly retain_collection_types?: boolean | undefined;
}

/** The objects that are being converted, outermost first, each with the key under which the one before holds it. */
type Open = Map<object, PropertyKey>;

/** The modern helper applies the filter, since it knows which fields a subclass has from which ancestor. */
function keptAttributes(instance: object, { filter }: Walk): [Attribute, unknown][] {
  const kept: [Attribute, unknown][] = [];
  const note = (field: Field, value: unknown): boolean => {
    const attribute = toAttribute(field, instance);
    if (!filter || filter(attribute, value)) kept.push([attribute, value]);
    return false;
  };
  asDict(instance, { filter: note });
  return kept;
}

function fromInstance(instance: object, walk: Walk, open: Open): unknown {
  const { value_serializer, recurse = true } = walk;
  const entries: [string, unknown][] = [];
  for (const [attribute, given] of keptAttributes(instance, walk)) {
    const { name } = attribute;
    const value = value_serializer ? value_serializer(instance, attribute, given) : given;
    entries.push([name, recurse && converterFor(value) ? convert(value, name, walk, open) : value]);
  }
  return walk.fromFields(entries);
}

function fromList(list: Iterable<unknown>, walk: Walk, open: Open): unknown {
  const items: unknown[] = [];
  for (const item of list) items.push(convert(item, items.length, walk, open));
  if (!walk.retain_collection_types) return items;
  if (Array.isArray(list)) return listFrom(list.constructor, items);
  const copy = new (list.constructor as SetConstructor)<unknown>();
  for (const item of items) copy.add(item);
  return copy;
}

function fromMapping(mapping: object, walk: Walk, open: Open): unknown {
  const isMap = !isPlainObject(mapping);
  const entries: Entries = [];
  for (const [key, value] of isMap ? (mapping as Map<unknown, unknown>) : Object.entries(mapping)) {
    const place = typeof key === "string" ? key : entries.length;
    entries.push([convert(key, place, walk, open), convert(value, place, walk, open)]);
  }
  if (walk.fromEntries) return walk.fromEntries(entries);
  if (isMap && walk.retain_collection_types) {
    const copy = new (mapping.constructor as MapConstructor)<unknown, unknown>();
    for (const [key, value] of entries) copy.set(key, value);
    return copy;
  }
  // An object would merge 1 with "1", and two keys that were serialised to the same text.
  const texts = new Set(entries.map(([key]) => key).filter((key) => typeof key === "string"));
  return texts.size === entries.length ? Object.fromEntries(entries as [string, unknown][]) : entries;
}

function converterFor(value: unknown): ((value: never, walk: Walk, open: Open) => unknown) | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  if (has(value)) return fromInstance;
  if (Array.isArray(value)) return fromList;
  if (isPlainObject(value) || tagOf(value) === "Map") return fromMapping;
  return tagOf(value) === "Set" ? fromList : undefined;
}

/** The error for one more object that is open already, or is one too many. */
function endless(value: object, key: PropertyKey, open: Open): Error {
  const objects = [...open.keys()];
  const subject = className(objects[0]!);
  const path = [...open.values(), key].slice(1);
  if (!open.has(value))
    return new LimitError(
      `${formatPath(path.slice(0, 1), subject)} is nested more than ${MAX_DEPTH} levels deep`,
    );
  const first = formatPath(path.slice(0, objects.indexOf(value)), subject);
  return new ValidationError([{ path, message: `is a cycle: it leads back to ${first}` }], subject);
}

/** Converts an instance, a collection, or a member of one. */
export function convert(value: unknown, key: PropertyKey, walk: Walk, open: Open): unknown {
  const converter = converterFor(value);
  if (!converter) return walk.value_serializer ? walk.value_serializer(null, null, value) : value;
  if (open.has(value as object) || open.size >= MAX_DEPTH) throw endless(value as object, key, open);
  const result = converter(value as never, walk, open.set(value as object, key));
  open.delete(value as object);
  return result;
}
