import { brief, DefinitionError, isType, type Field, type TypeLike } from "@attrs/kernel";
import { descendsFrom, fieldBehind } from "./lineage";

/** Decides whether a field is kept, in the instance given and in every instance inside it. */
export type Filter = (field: Field, value: unknown) => boolean;

/**
 * Picks fields: by name; as a `Field`, in its class and those that inherit it; by the exact class of the
 * value (`Number` picks primitives); or by the declared type, for a type from `t`.
 */
export type Selector = string | Field | TypeLike;

/** Compares two types, or two of the things that a descriptor holds: lists, keys, rules and further types. */
function isSameType(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((part, index) => isSameType(part, b[index]));
  }
  if (!isType(a) || !isType(b) || typeof a === "function" || typeof b === "function") return false;
  // What one `t.of` stands for, only the compiler knows.
  if (a.kind !== b.kind || a.kind === "of") return false;
  if ("values" in a && "values" in b) {
    return a.values.length === b.values.length && a.values.every((value) => b.values.includes(value));
  }
  return isSameType(Object.entries(a), Object.entries(b));
}

function byClass(Class: { name: string }): Filter {
  // Another realm has a Date and an Array of its own.
  const isBuiltIn = Reflect.get(globalThis, Class.name) === Class;
  return (_, value) => {
    if (value === null || value === undefined) return false;
    const actual = (Object.getPrototypeOf(value) as object | null)?.constructor ?? Object;
    return actual === Class || (isBuiltIn && !(value instanceof Object) && actual.name === Class.name);
  };
}

function matcher(selector: Selector, helper: string): Filter {
  if (typeof selector === "string") return (field) => field.name === selector;
  if (isType(selector)) {
    return typeof selector === "function" ? byClass(selector) : (field) => isSameType(field.type, selector);
  }
  const { name, evolve } = Object(selector) as Partial<Field>;
  if (name && typeof evolve === "function") {
    const original = fieldBehind(selector as Field);
    return (field) => descendsFrom(fieldBehind(field), original);
  }
  const hint = Array.isArray(selector) ? ": spread the list" : "";
  throw new DefinitionError(
    `${helper}() takes names, a class's fields and types (got ${brief(selector)})${hint}`,
  );
}

/** A filter that keeps only the fields that any of the selectors picks. */
export function include(...selectors: readonly Selector[]): Filter {
  const matchers = selectors.map((selector) => matcher(selector, "include"));
  return (field, value) => matchers.some((matches) => matches(field, value));
}

/** A filter that drops the fields that any of the selectors picks. */
export function exclude(...selectors: readonly Selector[]): Filter {
  const matchers = selectors.map((selector) => matcher(selector, "exclude"));
  return (field, value) => !matchers.some((matches) => matches(field, value));
}
