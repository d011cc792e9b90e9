import { brief, checkOptionNames, isPlainObject } from "@attrs/kernel";
import { mistyped, type Fail } from "./errors";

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
  fail: Fail,
): Partial<Options> {
  const badCall: Fail = mistyped(fail);
  if (!isPlainObject(given)) badCall(`takes Python's keyword arguments as one object (got ${brief(given)})`);
  for (const name of Object.keys(given)) {
    if (Object.hasOwn(replacements, name))
      badCall(`has the option "${name}", which attrs removed: use ${replacements[name]}`);
  }
  checkOptionNames(given, known, badCall);
  const isSet = ([name, value]: [string, unknown]): boolean => name === "default" || (value ?? null) !== null;
  return Object.fromEntries(Object.entries(given).filter(isSet)) as Partial<Options>;
}

/**
 * Reads the arguments of a function that takes none that is a plain object: some by position, in the order
 * of `names`, and the rest in one object at the end.
 */
export function readArguments<Options>(
  args: readonly unknown[],
  names: readonly (keyof Options & string)[],
  fail: Fail,
): Partial<Options> {
  const hasKeywords = isPlainObject(args.at(-1));
  const named = { ...(hasKeywords && (args.at(-1) as object)) } as Record<string, unknown>;
  (hasKeywords ? args.slice(0, -1) : args).forEach((value, index) => {
    if (value === undefined) return;
    const name = names[index] ?? mistyped(fail)(`takes at most (${names.join(", ")})`);
    if (name in named) mistyped(fail)(`got ${name} by position and by keyword`);
    named[name] = value;
  });
  return readOptions<Options>(named as Optional<Options>, names, fail);
}

/** Resolves `cmp`, `eq` and `order` to the last two. Either may stay `undefined` where `byDefault` is. */
export function resolveComparison<Flag>(
  { cmp, eq, order }: { cmp?: Flag | boolean; eq?: Flag | boolean; order?: Flag | boolean },
  byDefault: true | undefined,
  fail: Fail,
): [eq: Flag | boolean | undefined, order: Flag | boolean | undefined] {
  if (cmp !== undefined && (eq ?? order) !== undefined)
    fail("mixes cmp with eq or order: use cmp alone, or drop it");
  const equality = cmp ?? eq ?? byDefault;
  if (equality === false && order) fail("can only have order if it has eq too");
  return [equality, order ?? equality];
}
