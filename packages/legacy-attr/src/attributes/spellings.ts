import { brief, checkOptionNames, isPlainObject } from "@attrs/kernel";

/** Options whose value may be Python's `None`, which means the same as leaving them out. */
export type Optional<Options> = { readonly [Name in keyof Options]?: Options[Name] | null | undefined };

const replacements: Readonly<Record<string, string>> = {
  convert: "converter",
  default_value: "default",
  default_factory: "factory",
  no_repr: "repr: false",
  no_cmp: "eq: false",
  no_hash: "hash: false",
  no_init: "init: false",
  add_repr: "repr",
  add_cmp: "eq and order",
  add_hash: "unsafe_hash",
  add_init: "init",
};

/** Checks the names in an options object, and drops the options that are `None`, except a `default`. */
export function readOptions<Options>(
  given: Optional<Options>,
  known: readonly string[],
  fail: (reason: string) => never,
): Partial<Options> {
  if (!isPlainObject(given)) fail(`takes Python's keyword arguments as one object (got ${brief(given)})`);
  for (const name of Object.keys(given)) {
    if (Object.hasOwn(replacements, name))
      fail(`has the option "${name}", which attrs removed: use ${replacements[name]}`);
  }
  checkOptionNames(given, known, fail);
  const isSet = ([name, value]: [string, unknown]): boolean => name === "default" || (value ?? null) !== null;
  return Object.fromEntries(Object.entries(given).filter(isSet)) as Partial<Options>;
}

/** Resolves `cmp`, `eq` and `order` to the last two. Either may stay `undefined` where `byDefault` is. */
export function resolveComparison<Flag>(
  { cmp, eq, order }: { cmp?: Flag | boolean; eq?: Flag | boolean; order?: Flag | boolean },
  byDefault: true | undefined,
  fail: (reason: string) => never,
): [eq: Flag | boolean | undefined, order: Flag | boolean | undefined] {
  if (cmp !== undefined && (eq ?? order) !== undefined)
    fail("mixes cmp with eq or order: use cmp alone, or drop it");
  const equality = cmp ?? eq ?? byDefault;
  if (equality === false && order) fail("can only have order if it has eq too");
  return [equality, order ?? equality];
}
