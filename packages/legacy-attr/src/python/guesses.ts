// What Python can ask of a value and JavaScript cannot. Each guess says what happens when it is wrong.

import type { Class } from "@attrs/kernel";

/**
 * Whether a function is a class. Its `prototype` is read-only if it is a `class` or a built-in, and has
 * members if it is a constructor in the old style. A frozen function with an empty prototype could be either,
 * and counts as a function: calling a class throws, where constructing a function would lose its result.
 */
export function needsNew(callable: object): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(callable, "prototype");
  const prototype = descriptor?.value as object | undefined;
  if (prototype?.constructor !== callable) return false;
  const hasMembers =
    Reflect.ownKeys(prototype).length > 1 || !!Object.getPrototypeOf(Object.getPrototypeOf(prototype) ?? {});
  return hasMembers || (!descriptor?.writable && !Object.isFrozen(callable));
}

/**
 * Whether a plain object is an enum, which `in_` reads by value, and not a dictionary, which it reads by key.
 * A numeric enum maps its numbers back to their names. A string enum is a plain object of strings, and is told
 * by its names, which begin with a capital. If that is wrong, the first good value is refused, and the message
 * says how to pass the other reading.
 */
export function isEnum(object: Readonly<Record<string, unknown>>): boolean {
  const entries = Object.entries(object);
  return (
    entries.some(([name, value]) => typeof value === "number" && object[value] === name) ||
    entries.every(([name, value]) => typeof value === "string" && /^\p{Lu}/u.test(name))
  );
}

/**
 * Whether a class's constructor may be a user's initialiser. Every class has one, and compilers write their own,
 * so one without parameters shows only in its text. If a method or a comment misleads, the constructor turns out
 * to initialise nothing, and the generated initialiser then runs after all. If the call hides in a helper,
 * `__attrs_init__` is missing and the call throws.
 */
export function mayCallInitialiser(Body: Class): boolean {
  return /\bconstructor\s*\([^]*\b__(attrs_)?init__\b|^function\b[^]*\b__(attrs_)?init__\b/.test(
    Function.prototype.toString.call(Body),
  );
}
