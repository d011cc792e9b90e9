import { brief, checkOptionNames, isPlainObject } from "@attrs/kernel";

/** Calls `fail` unless each option is one of `known`, and of the right kind. */
export function checkOptions(
  options: unknown,
  known: readonly string[],
  fail: (reason: string) => never,
): void {
  if (!isPlainObject(options)) return fail(`takes its options as one object (got ${brief(options)})`);
  checkOptionNames(options, known, fail);
  for (const name in options) {
    const value = options[name];
    const kind = name === "recurse" || name === "retainCollectionTypes" ? "boolean" : "function";
    if (value !== undefined && typeof value !== kind && known.includes(name)) {
      fail(`has a bad option ${name}: expected ${kind} (got ${brief(value)})`);
    }
  }
}
