import { ArgumentError, brief, requireDefinition, type Self } from "@attrs/kernel";
import type { Attribute } from "../attributes/attribute";
import type { LegacyFilter } from "../modules/filters";
import { asFunction } from "../python/calling";
import { alsoTypeError, failing } from "../python/errors";
import { readArguments, type Optional } from "../python/keywords";
import { convert, type Entries } from "./walk";

/** The options that `asdict` and `astuple` share. */
export interface CollectionOptions {
  recurse: boolean;
  filter: LegacyFilter;
  retain_collection_types: boolean;
}

/** The options of `asdict`. */
export interface AsdictOptions<Result> extends CollectionOptions {
  /** Makes each dictionary from its entries: `Map`, or a function such as `Object.fromEntries`. */
  dict_factory: ((entries: [string, unknown][]) => Result) | (new (entries: [string, unknown][]) => Result);
  /** Replaces each value. Inside a collection, the instance and the attribute are `null`. */
  value_serializer: (instance: Self, attribute: Attribute | null, value: unknown) => unknown;
}

/** The options of `astuple`. */
export interface AstupleOptions<Result> extends CollectionOptions {
  /** Makes what stands for each instance from its values: `Set`, or a function such as `Object.freeze`. */
  tuple_factory: ((values: unknown[]) => Result) | (new (values: unknown[]) => Result);
}

function read<Options>(
  helper: string,
  instance: object,
  args: unknown[],
  names: (keyof Options & string)[],
): Partial<Options> {
  requireDefinition(instance, helper, "instance");
  const options = readArguments<Options>(args, names, failing(`${helper}()`));
  for (const [name, value] of Object.entries(options)) {
    const kind = name === "recurse" || name === "retain_collection_types" ? "boolean" : "function";
    if (typeof value !== kind)
      throw alsoTypeError(new ArgumentError(`${helper}() takes a ${kind} as ${name} (got ${brief(value)})`));
  }
  return options;
}

/** The attributes of an instance as a plain object, by name. Nested instances are converted too. */
export function asdict<Result = Record<string, unknown>>(
  instance: object,
  options?: Optional<AsdictOptions<Result>>,
): Result;
/** The same, with `recurse` by position. */
export function asdict<Result = Record<string, unknown>>(
  instance: object,
  recurse: boolean,
  options?: Optional<Omit<AsdictOptions<Result>, "recurse">>,
): Result;
export function asdict(instance: object, ...args: unknown[]): unknown {
  const { dict_factory = Object, ...options } = read<AsdictOptions<unknown>>("attr.asdict", instance, args, [
    "recurse",
    "filter",
    "dict_factory",
    "retain_collection_types",
    "value_serializer",
  ]);
  // These stand for `dict`. They could not hold every key, so the walk decides what becomes of a Map.
  const isPlain = ([Object, Object.fromEntries, Array] as unknown[]).includes(dict_factory);
  const fromEntries = isPlain ? undefined : (asFunction(dict_factory) as (entries: Entries) => unknown);
  const fromFields = fromEntries ?? Object.fromEntries;
  return convert(instance, "", { ...options, fromFields, fromEntries }, new Map());
}

/** The values of an instance as an array. Nested instances are converted too. */
export function astuple<Result = unknown[]>(
  instance: object,
  options?: Optional<AstupleOptions<Result>>,
): Result;
/** The same, with `recurse` by position. */
export function astuple<Result = unknown[]>(
  instance: object,
  recurse: boolean,
  options?: Optional<Omit<AstupleOptions<Result>, "recurse">>,
): Result;
export function astuple(instance: object, ...args: unknown[]): unknown {
  const { tuple_factory = Array, ...options } = read<AstupleOptions<unknown>>(
    "attr.astuple",
    instance,
    args,
    ["recurse", "filter", "tuple_factory", "retain_collection_types"],
  );
  const make = asFunction<[unknown[]], unknown>(tuple_factory);
  const fromFields = (entries: Entries): unknown => make(entries.map(([, value]) => value));
  return convert(instance, "", { ...options, fromFields }, new Map());
}
