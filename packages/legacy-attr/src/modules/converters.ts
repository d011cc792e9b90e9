import { defaultIfNull, toBool } from "@attrs/converters";
import { brief, isPlainObject, listOf, NOTHING, type Untracked } from "@attrs/kernel";
import { converterOver, pipeConverters, runConverter, type LegacyConverter } from "../attributes/callbacks";
import { Factory } from "../attributes/wrappers";
import { ValueError } from "./exceptions";

export { pipeConverters as pipe };

/** Lets `null` and `undefined` through unchanged, and converts anything else. */
export function optional<Value>(converter: LegacyConverter<Value>): LegacyConverter<Value | null>;
export function optional(converter: LegacyConverter): LegacyConverter {
  return converterOver(listOf(converter), (value, instance, attribute) =>
    value === null || value === undefined ? value : runConverter(converter, value, instance, attribute),
  );
}

/** Replaces `null` with a default: a constant or a `Factory`, or `{ default }` or `{ factory }` by name. */
export function default_if_none<Value>(
  fallback:
    Factory<Value> | { readonly default: Value | Factory<Value> } | { readonly factory: () => Value } | Value,
): (value: Untracked) => Value;
export function default_if_none(given: unknown = NOTHING): (value: unknown) => unknown {
  const isByName = isPlainObject(given) && ("default" in given || "factory" in given);
  const { default: constant = NOTHING, factory } = isByName ? given : { default: given, factory: undefined };
  if ((constant === NOTHING) === (factory === undefined))
    throw new TypeError("default_if_none() takes either a default or a factory");
  const fallback = factory === undefined ? constant : Factory(factory as () => unknown);
  if (!(fallback instanceof Factory)) return defaultIfNull<unknown>({ factory: () => fallback });
  if (fallback.takes_self || fallback.takes_field)
    throw new ValueError("default_if_none() cannot pass the instance or the field to a Factory");
  return defaultIfNull<unknown>({ factory: fallback.factory });
}

/** Converts true/false, t/f, yes/no, y/n, on/off and 1/0. Anything else is a `ValueError`. */
export function to_bool(value: unknown): boolean {
  try {
    return toBool(value as string);
  } catch (cause) {
    throw new ValueError(`Cannot convert value to bool: ${brief(value)}`, { cause });
  }
}
