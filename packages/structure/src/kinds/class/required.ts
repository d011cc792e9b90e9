import {
  ArgumentError,
  construct,
  NOTHING,
  ValidationError,
  type Class,
  type Definition,
  type Field,
} from "@attrs/kernel";

/** What a field gets when it has no argument, before its converter. */
export function defaultOf(field: Field, self: object): unknown {
  const { factory, defaultFrom } = field;
  if (factory) return factory();
  if (defaultFrom) return defaultFrom(self, field);
  return field.default === NOTHING ? undefined : field.default;
}

/**
 * A property initialiser is a default that no field shows, so the constructor is asked what it misses.
 * The unknown argument makes sure that it stops there, before any hook or factory runs.
 */
export function askConstructor(Class: Class, definition: Definition): readonly string[] {
  const aliases = definition.fields.filter((field) => field.init).map((field) => field.alias);
  const absent = Object.fromEntries(aliases.map((alias) => [alias, undefined]));
  try {
    construct(Class, { ...absent, "(no such argument)": true });
    return [];
  } catch (error) {
    if (error instanceof ArgumentError) return error.missing ?? [];
    // A class that ignores unknown arguments goes on to its validators, if it misses nothing.
    return error instanceof ValidationError ? [] : aliases;
  }
}
