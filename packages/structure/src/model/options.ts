import { brief, checkOptionNames, DefinitionError, isPlainObject, type Field } from "@attrs/kernel";
import { either } from "./either";
import { RENAMES } from "./renames";
import type { FormatIssue } from "./report";

/** Gives the key that stands for a field in the data. */
export type Rename = (alias: string, field: Field) => string;

/** The options that one class can set for itself, with `wireOptions`. */
export interface ClassWireOptions {
  /** How keys derive from aliases. Define a function once: classes are compiled for each one. */
  readonly rename?:
    "snake_case" | "camelCase" | "PascalCase" | "kebab-case" | "SCREAMING_SNAKE_CASE" | Rename | undefined;
  /** Report keys that no field has. By default they are ignored. */
  readonly forbidExtraKeys?: boolean | undefined;
  /** Do not write a field that holds its default. */
  readonly omitDefaults?: boolean | undefined;
}

/** The options that decide how a type is read and written. */
export interface Settings extends ClassWireOptions {
  /**
   * Read numbers, booleans, bigints and dates from text, as the environment and CSV supply it. `"form"` adds a
   * form's habits: one text is a list of one, blank text is absent, and so are `false` and an empty list.
   */
  readonly coerce?: boolean | "form" | undefined;
  /** Match keys whatever their case, spaces, `_` and `-`. */
  readonly looseKeys?: boolean | undefined;
  /** Of a subclass's instance, write only the fields of the class that was declared. */
  readonly trimSubclasses?: boolean | undefined;
}

/** How data is read and written. Every function takes them all, so one object can serve both directions. */
export interface CodecOptions extends Settings {
  /** Words each issue, or adds members to it. */
  readonly formatIssue?: FormatIssue | undefined;
}

/** What an option takes: values of a type, and some names. */
type Accepted = readonly [type: "boolean" | "function", ...names: string[]];

const ACCEPTED: { readonly [Name in keyof CodecOptions]-?: Accepted } = {
  rename: /* @__PURE__ */ ((): Accepted => ["function", ...Object.keys(RENAMES)])(),
  forbidExtraKeys: ["boolean"],
  omitDefaults: ["boolean"],
  coerce: ["boolean", "form"],
  looseKeys: ["boolean"],
  trimSubclasses: ["boolean"],
  formatIssue: ["function"],
};

function refusal(name: string, [type, ...names]: Accepted, value: unknown): string {
  const usual = name === "rename" ? `${brief(names.shift())} or a ${type}` : `a ${type}`;
  const others = names.length ? `; it also takes ${either(names.map((each) => brief(each)))}` : "";
  return `takes ${usual} for ${name} (got ${brief(value)})${others}`;
}

/** Checks the options given to `caller`, and fills the gaps from `defaults`. */
export function resolveOptions(
  given: unknown,
  defaults: CodecOptions,
  caller: string,
  names = Object.keys(ACCEPTED) as readonly (keyof CodecOptions)[],
): CodecOptions {
  const fail = (reason: string): never => {
    throw new DefinitionError(`${caller}() ${reason}`);
  };
  if (!isPlainObject(given)) return fail(`takes an object of options (got ${brief(given)})`);
  checkOptionNames(given, names, fail);
  const options: Record<string, unknown> = { ...defaults };
  for (const name of Object.keys(given) as typeof names) {
    const value = given[name];
    if (value === undefined || value === null) continue;
    const accepted = ACCEPTED[name];
    if (typeof value !== accepted[0] && !accepted.includes(value as string, 1))
      fail(refusal(name, accepted, value));
    options[name] = value;
  }
  return options;
}
