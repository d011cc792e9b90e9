import { brief, DefinitionError, isType, type Field, type RuntimeType, type TypeLike } from "@attrs/kernel";
import { descendsFrom } from "./lineage";

/** Decides whether a field is kept, in the instance given and in every instance inside it. */
export type Filter = (field: Field, value: unknown) => boolean;

/**
 * Picks fields: by name; as a `Field`, in its class and those that inherit it; by the exact class of the
 * value (`Number` picks primitives); or by the declared type, for a type from `t`.
 */
export type Selector = string | Field | TypeLike;

function isSameType(a: RuntimeType | undefined, b: RuntimeType | undefined): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || a.kind !== b.kind) return false;
  if ("of" in a && "of" in b) {
    return a.of.length === b.of.length && a.of.every((type, index) => isSameType(type, b.of[index]));
  }
  if ("values" in a && "values" in b) {
    return a.values.length === b.values.length && a.values.every((value) => b.values.includes(value));
  }
  return "schema" in a && "schema" in b && a.schema === b.schema;
}

function byClass(Class: { name: string; toString(): string }): Filter {
  // Another realm has a Date and an Array of its own.
  const isBuiltIn = Reflect.get(globalThis, Class.name) === Class;
  return (_, value) => {
    if (value === null || value === undefined) return false;
    const actual = (Object.getPrototypeOf(value) as object | null)?.constructor ?? Object;
    return actual === Class || (isBuiltIn && actual.name === Class.name && String(actual) === String(Class));
  };
}

function matcher(selector: Selector, helper: string): Filter {
  if (typeof selector === "string") return (field) => field.name === selector;
  if (isType(selector)) {
    return typeof selector === "function" ? byClass(selector) : (field) => isSameType(field.type, selector);
  }
  const { name, evolve } = Object(selector) as Partial<Field>;
  if (name && typeof evolve === "function") return (field) => descendsFrom(field, selector as Field);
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
