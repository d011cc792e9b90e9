import { defaultIfNull, toBool } from "@attrs/converters";
import { brief, isPlainObject, listOf, NOTHING, type Untracked } from "@attrs/kernel";
import { converterOver, pipeConverters } from "../attributes/callbacks";
import { showingValue } from "../attributes/refusal";
import type { ConverterLike, LegacyConverter } from "../attributes/types";
import { Factory, type Converter } from "../attributes/wrappers";
import { asFunction } from "../python/calling";
import { ValueError } from "./exceptions";

export { pipeConverters as pipe };

/** Lets `null` and `undefined` through unchanged, and converts anything else. */
export function optional(converter: DateConstructor): LegacyConverter<Date | null>;
export function optional<Value>(converter: LegacyConverter<Value>): LegacyConverter<Value | null>;
export function optional<Value>(converter: ConverterLike<Value>): LegacyConverter<Value | null>;
export function optional(converter: ConverterLike): LegacyConverter {
  const converters = listOf(converter);
  const convert = pipeConverters(...converters) as Converter;
  return converterOver(converters, (value, instance, attribute) =>
    value === null || value === undefined ? value : convert(value, instance, attribute),
  );
}

/** Replaces `null` with a default: a constant or a `Factory`, or `{ default }` or `{ factory }` by name. */
export function default_if_none<Value>(
  fallback:
    | Factory<Value>
    | { readonly default: Value | Factory<Value> }
    | { readonly factory: (() => Value) | (new () => NoInfer<Value>) }
    | Value,
): (value: Untracked) => Value;
export function default_if_none(given: unknown = NOTHING, second?: unknown): (value: unknown) => unknown {
  const isByName = isPlainObject(given) && ("default" in given || "factory" in given);
  const keywords = isPlainObject(second) ? second : { factory: second };
  const { default: constant = NOTHING, factory } = isByName ? given : { default: given, ...keywords };
  if ((constant === NOTHING) === !factory)
    throw new TypeError("default_if_none() takes either a default or a factory");
  const fallback = factory ? Factory(factory as () => unknown) : constant;
  if (!(fallback instanceof Factory)) return defaultIfNull<unknown>({ factory: () => fallback });
  if (fallback.takes_self || fallback.takes_field)
    throw new ValueError("default_if_none() takes no Factory with takes_self or takes_field");
  return defaultIfNull<unknown>({ factory: asFunction<[], unknown>(fallback.factory) });
}

/** Converts true/false, t/f, yes/no, y/n, on/off and 1/0. Anything else is a `ValueError`. */
export function to_bool(value: unknown): boolean {
  try {
    return toBool(value as string);
  } catch (cause) {
    const error = new ValueError(`Cannot convert value to bool: ${brief(value)}`, { cause });
    throw showingValue(error, { raises: "ValueError", demand: "cannot be converted to bool" });
  }
}
