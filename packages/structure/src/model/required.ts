import { ArgumentError, construct, NOTHING, type Field } from "@attrs/kernel";
import type { ClassNode } from "./nodes";

/** What a field gets when it has no argument, before its converter. */
export function defaultOf(field: Field, self: object): unknown {
  const { factory, defaultFrom } = field;
  if (factory) return factory();
  if (defaultFrom) return defaultFrom(self, field);
  return field.default === NOTHING ? undefined : field.default;
}

/** Whether a field is an argument that has no default of its own. */
export function lacksDefault(field: Field): boolean {
  return field.init && !field.hasDefault && !field.optional;
}

/**
 * A property initialiser is a default that no field shows, so the constructor is asked what it misses.
 * The unknown argument makes sure that it stops there, before any hook or factory runs.
 */
function askConstructor({ Class, definition }: ClassNode): readonly string[] {
  const aliases = definition.fields.filter((field) => field.init).map((field) => field.alias);
  const absent = Object.fromEntries(aliases.map((alias) => [alias, undefined]));
  try {
    construct(Class, { ...absent, "(no such argument)": true });
    return [];
  } catch (error) {
    return error instanceof ArgumentError ? (error.missing ?? []) : aliases;
  }
}

/** Whether data must have a key for this field. */
export function isRequired(node: ClassNode, field: Field): boolean {
  if (!lacksDefault(field)) return false;
  return !node.isAttached || (node.demanded ??= askConstructor(node)).includes(field.alias);
}
