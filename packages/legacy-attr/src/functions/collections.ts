import { asDict, asTuple, type ConvertOptions } from "@attrs/filters";
import { DefinitionError, type Field, type Self } from "@attrs/kernel";
import type { Attribute } from "../attributes/attribute";
import { toAttribute } from "../attributes/bridge";
import { readOptions, type Optional } from "../attributes/spellings";
import type { LegacyFilter } from "../modules/filters";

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

function read<Options>(helper: string, given: Optional<Options>, more: string[]): Partial<Options> {
  return readOptions(given, ["recurse", "filter", "retain_collection_types", ...more], (reason) => {
    throw new DefinitionError(`attr.${helper}() ${reason}`);
  });
}

function common({ recurse, filter, retain_collection_types }: Partial<CollectionOptions>): ConvertOptions {
  return {
    recurse,
    filter: filter && ((field, value) => filter(toAttribute(field), value)),
    retainCollectionTypes: retain_collection_types,
  };
}

/** Python calls a class as it calls a function. `Array` and `Object` stand for `list` and `dict`. */
function callable<Input, Result>(
  factory: ((input: Input) => Result) | (new (input: Input) => Result) | undefined,
): ((input: Input) => Result) | undefined {
  if (!factory || factory === (Array as unknown) || factory === (Object as unknown)) return undefined;
  const isClass = Object.getOwnPropertyDescriptor(factory, "prototype")?.writable === false;
  return isClass
    ? (input) => new (factory as new (input: Input) => Result)(input)
    : (factory as (input: Input) => Result);
}

/** The attributes of an instance as a plain object, by name. Nested instances are converted too. */
export function asdict<Result = Record<string, unknown>>(
  instance: object,
  given: Optional<AsdictOptions<Result>> = {},
): Result {
  const options = read<AsdictOptions<Result>>("asdict", given, ["dict_factory", "value_serializer"]);
  const serialize = options.value_serializer;
  return asDict(instance, {
    ...common(options),
    dictFactory: callable(options.dict_factory),
    valueSerializer:
      serialize &&
      ((value: unknown, field: Field | undefined, self: Self) =>
        serialize(self ?? null, field ? toAttribute(field) : null, value)),
  });
}

/** The values of an instance as an array. Nested instances are converted too. */
export function astuple<Result = unknown[]>(
  instance: object,
  given: Optional<AstupleOptions<Result>> = {},
): Result {
  const options = read<AstupleOptions<Result>>("astuple", given, ["tuple_factory"]);
  return asTuple(instance, { ...common(options), tupleFactory: callable(options.tuple_factory) });
}
