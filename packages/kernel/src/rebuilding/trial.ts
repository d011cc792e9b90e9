// `evolve` and `structure` call a user's constructor with the generated one's arguments. One that expects something
// else, as `constructor(text) { super({ text }) }` does, would build nonsense. No signature can be read at run time,
// so a constructor is watched until it has once been seen to read the arguments by name.

import { ArgumentError, DefinitionError } from "../errors/errors";
import { ValidationError } from "../errors/validation-error";
import type { Definition, NamedArguments } from "../pipeline/definition";
import { className } from "../runtime/definitions";
import { defineHidden, readInput, type Class, type Members } from "../runtime/objects";
import { INSPECT } from "../runtime/symbols";
import { standingOf } from "./standing";

/** A copy of the arguments that reports each read of one. Printing it is no read, and shows no value. */
function watch(args: NamedArguments, onRead: () => void): Members {
  const watched = {};
  for (const key in args) {
    let value = readInput(args, key);
    Object.defineProperty(watched, key, {
      get: () => (onRead(), value),
      set: (changed: unknown) => (value = changed),
      enumerable: true,
      configurable: true,
    });
  }
  defineHidden(watched, INSPECT, () => `{${Object.keys(watched).join(", ")}}`);
  return watched;
}

function brokenRule(Class: Class, { fields, options }: Definition, cause?: unknown): DefinitionError {
  const { positional } = options;
  const named = fields.flatMap(({ init, alias }) => (init && !positional.includes(alias) ? alias : []));
  const signature = [...positional, ...(named.length ? [`{ ${named.join(", ")} }`] : [])].join(", ");
  return new DefinitionError(
    `${className(Class)} cannot be rebuilt: a constructor of your own must accept the generated one's arguments, ` +
      `(${signature}), since evolve and structure call it with them. For another way in, write a static method`,
    cause === undefined ? undefined : { cause },
  );
}

/** Builds an instance by `call`, and throws a `DefinitionError` where the constructor mistook its arguments. */
export function onTrial(
  Class: Class,
  definition: Definition,
  args: NamedArguments,
  call: (args: NamedArguments) => object,
): object {
  const given = definition.fields.filter(({ init, alias }) => init && readInput(args, alias) !== undefined);
  let wasRead = false;
  const watched = watch(args, () => (wasRead = true));
  let instance: Members;
  try {
    instance = call(watched) as Members;
  } catch (error) {
    const lostOne =
      error instanceof ArgumentError && given.some(({ alias }) => error.missing?.includes(alias));
    const choked =
      !wasRead && given.length > 0 && (error instanceof TypeError || error instanceof ValidationError);
    throw lostOne || choked ? brokenRule(Class, definition, error) : error;
  }
  const swallowed = definition.fields.some(({ name }) => instance[name] === watched);
  // A constructor that takes nothing may still have made just what was asked for.
  const ignored = !wasRead && given.some(({ name, alias }) => !Object.is(instance[name], args[alias]));
  if (swallowed || ignored) throw brokenRule(Class, definition);
  if (wasRead || !definition.fields.some((field) => field.init))
    standingOf(Class, definition).isTrusted = true;
  return instance;
}
