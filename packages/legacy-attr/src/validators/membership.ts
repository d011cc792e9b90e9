import { equals } from "@attrs/compare";
import { brief, isPlainObject, isType, repr, t, tagOf } from "@attrs/kernel";
import { refuse } from "../attributes/refusal";
import type { ReadyValidator } from "../attributes/types";
import { failing, mistyped } from "../python/errors";
import { isEnum } from "../python/guesses";
import type { BoundMembers } from "./bounds";
import { ready } from "./ready";

/** The members as they are now, or `undefined` for a container that must be asked each time. */
function choicesIn(options: unknown): readonly unknown[] | undefined {
  if (isType(options) && "values" in options) return options.values;
  if (isPlainObject(options)) {
    if (!Object.keys(options).length || !isEnum(options)) return Object.keys(options);
    return choicesIn(t.enum(options as Record<string, string | number>));
  }
  if (tagOf(options) === "Map") return [...(options as Map<unknown, unknown>).keys()];
  if (typeof options === "string") return undefined;
  if (Symbol.iterator in Object(options)) return [...(options as Iterable<unknown>)];
  if (typeof (options as Partial<Set<unknown>> | null | undefined)?.has === "function") return undefined;
  return mistyped(failing("in_()"))(`takes a list, Set, Map, enum, object or string (got ${brief(options)})`);
}

function testFor(options: unknown, choices: readonly unknown[] | undefined): (value: unknown) => boolean {
  if (typeof options === "string") return (value) => typeof value === "string" && options.includes(value);
  if (!choices) return (value) => (options as Set<unknown>).has(value);
  const members = new Set(choices);
  const objects = choices.filter((choice) => typeof choice === "object");
  return (value) => members.has(value) || objects.some((choice) => equals(choice, value));
}

/** For a value that a plain object would have had under its other reading: how to ask for that one. */
function hintFor(options: unknown, value: unknown): string {
  if (!isPlainObject(options) || isType(options)) return "";
  if (!isEnum(options))
    return Object.values(options).includes(value) ? ", by key; for an enum pass t.enum(...)" : "";
  return Object.keys(options).includes(value as string)
    ? ", by value; for its keys pass Object.keys(...)"
    : "";
}

/**
 * Throws a `ValueError` unless the value equals a member of a list, Set or enum or a key of a Map or plain
 * object, is part of a string, or is in a container that has a `has` method.
 */
export function in_(options: Iterable<unknown> | object): ReadyValidator<{ options: unknown }> {
  const choices = choicesIn(options);
  const includes = testFor(options, choices);
  const shown = isType(options) ? choices : options;
  const demand = `must be in ${brief(shown)}`;
  return ready(
    {
      kind: "in_",
      members: { options: choices ? Object.freeze(choices) : options },
      print: () => `<in_ validator with options ${repr(shown)}>`,
      rule: choices?.length ? { kind: "oneOf", values: choices } : undefined,
    },
    (instance, attribute, value: unknown) => {
      if (includes(value)) return;
      const hint = attribute.repr === true ? hintFor(options, value) : "";
      const args = [attribute, options, value];
      throw refuse(instance, attribute, value, { raises: "ValueError", demand: demand + hint, args });
    },
  );
}

/** Throws a `ValueError` if the value equals this one. */
export function ne(bound: unknown): ReadyValidator<BoundMembers> {
  return ready(
    {
      kind: "ne",
      members: { bound, compare_op: "!=" },
      print: () => `<Validator for x != ${brief(bound)}>`,
      rule: { kind: "ne", bound },
    },
    (instance, attribute, value: unknown) => {
      if (!equals(value, bound)) return;
      // The bound is the value, so it is as hidden as that is.
      const demand = `must not be ${attribute.repr === true ? brief(bound) : "the value given to ne"}`;
      throw refuse(instance, attribute, value, { raises: "ValueError", demand });
    },
  );
}
