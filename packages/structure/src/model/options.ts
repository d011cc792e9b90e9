import { brief, checkOptionNames, DefinitionError, isPlainObject, type Field } from "@attrs/kernel";

/** Gives the key that stands for a field in the data. */
export type Rename = (alias: string, field: Field) => string;

/** How data is read and written. Every function takes them all, so one object can serve both directions. */
export interface CodecOptions {
  /** Report keys that no field has. By default they are ignored. */
  readonly forbidExtraKeys?: boolean | undefined;
  /** Read numbers, booleans, bigints and dates from text, as forms, the environment and CSV supply it. */
  readonly coerce?: boolean | undefined;
  /** How keys derive from aliases. Define a function once: classes are compiled for each one. */
  readonly rename?: "snake_case" | Rename | undefined;
  /** Do not write a field that holds its default. */
  readonly omitDefaults?: boolean | undefined;
}

const FLAGS = ["forbidExtraKeys", "coerce", "omitDefaults"] as const;

/** Checks the options given to `caller`, and fills the gaps from `defaults`. */
export function resolveOptions(given: unknown, defaults: CodecOptions, caller: string): CodecOptions {
  const fail = (reason: string): never => {
    throw new DefinitionError(`${caller}() ${reason}`);
  };
  if (!isPlainObject(given)) return fail(`takes an object of options (got ${brief(given)})`);
  checkOptionNames(given, ["rename", ...FLAGS], fail);
  const flag = (name: (typeof FLAGS)[number]): boolean => {
    const value = given[name] ?? defaults[name] ?? false;
    return typeof value === "boolean" ? value : fail(`takes a boolean for ${name} (got ${brief(value)})`);
  };
  const rename = given.rename ?? defaults.rename;
  if (rename !== undefined && rename !== "snake_case" && typeof rename !== "function") {
    fail(`takes "snake_case" or a function for rename (got ${brief(rename)})`);
  }
  return {
    forbidExtraKeys: flag("forbidExtraKeys"),
    coerce: flag("coerce"),
    omitDefaults: flag("omitDefaults"),
    rename: rename as CodecOptions["rename"],
  };
}

/** `userID` is `user_id`, `HTTPServer` is `http_server` and `line2Text` is `line2_text`. */
export function snakeCase(name: string): string {
  return name
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, "$1_$2")
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1_$2")
    .toLowerCase();
}
