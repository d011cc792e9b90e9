import { checkOptionNames } from "../errors/unknown-names";
import { brief } from "../repr/repr";
import { isFunction, isPlainObject, isRecord, listOf } from "../runtime/objects";

type Kind = "boolean" | "string" | "function" | "array" | "object";

/** By option: what its value may be, beside `undefined`. `"functions"` is one function or a list of them. */
export type OptionKinds = Readonly<
  Record<string, "any" | Kind | "functions" | `${Kind | "false"} or ${Kind | "functions"}`>
>;

function notOneObject(options: unknown): string {
  return `takes its options as one object (got ${brief(options)})`;
}

/** Calls `fail` unless `options` is a plain object whose every key is in `kinds`, with a value of that kind. */
export function checkOptions(options: unknown, kinds: OptionKinds, fail: (reason: string) => never): void {
  if (!isPlainObject(options)) fail(notOneObject(options));
  checkKinds(options, kinds, fail);
}

/** Like {@link checkOptions}, for an object of any class, as the kernel's own options may be. */
export function checkKinds(options: unknown, kinds: OptionKinds, fail: (reason: string) => never): void {
  if (!isRecord(options)) return fail(notOneObject(options));
  checkOptionNames(options, Object.keys(kinds), fail);
  for (const [key, value] of Object.entries(options)) {
    const kind = kinds[key]!;
    const isAllowed =
      kind === "any" ||
      value === undefined ||
      (value !== null && kind.includes(Array.isArray(value) ? "array" : typeof value)) ||
      (value === false && kind.includes("false")) ||
      (kind.includes("functions") && listOf(value).every(isFunction));
    if (!isAllowed) fail(`has a bad option ${key}: expected ${kind} (got ${brief(value)})`);
  }
}
