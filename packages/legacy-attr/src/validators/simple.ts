import { brief, isPlainObject, tagOf, type Class } from "@attrs/kernel";
import * as modern from "@attrs/validators";
import type { LegacyValidator } from "../attributes/callbacks";
import { NotCallableError, ValueError } from "../modules/exceptions";
import { refusing } from "./refusal";

/** What `instance_of` takes: a class, with `Number` and the like for primitives, or `null` for `NoneType`. */
export type CheckedType = Class<unknown> | BigIntConstructor | SymbolConstructor | null;

/** The options of `matches_re`. */
export interface MatchesOptions {
  /** The flags of a pattern that is given as a string, such as `"i"`. */
  readonly flags?: string | undefined;
  /** Python's `re.fullmatch` (the default), `re.match` or `re.search`. */
  readonly func?: "fullmatch" | "match" | "search" | null | undefined;
}

const typeError = (message: string): Error => new TypeError(message);

function demanding(message: string, test: (value: never) => boolean): typeof test {
  return Object.assign(test, { message });
}

/** Throws a `TypeError` unless the value is an instance of the class, or of any in a list. */
export function instance_of(type: CheckedType | readonly CheckedType[]): LegacyValidator {
  const types = [type].flat();
  const classes = types.filter((one) => one !== null) as Parameters<typeof modern.instanceOf>;
  if (classes.length === types.length) return refusing(modern.instanceOf(...classes), typeError);
  const isInstance = classes.length ? modern.instanceOf(...classes) : undefined;
  const test = (value: unknown): boolean =>
    value === null || !!(isInstance as ((value: unknown) => unknown) | undefined)?.(value);
  return refusing(demanding(isInstance ? `${isInstance.message} | null` : "must be null", test), typeError);
}

/** Throws a `TypeError` unless the value has all these members: listed by name, or those of a class's instances. */
export function provides(members: string | readonly string[] | Class): LegacyValidator {
  const names =
    typeof members === "function"
      ? Object.getOwnPropertyNames(members.prototype).filter((name) => name !== "constructor")
      : [members].flat();
  const test = (value: unknown): boolean =>
    value !== null && value !== undefined && names.every((name) => name in Object(value));
  return refusing(demanding(`must provide ${names.join(", ")}`, test), typeError);
}

/** Throws a `NotCallableError` unless the value is a function. */
export function is_callable(): LegacyValidator {
  return refusing(modern.isCallable(), (message, value) => new NotCallableError(message, value));
}

/** Throws a `ValueError` unless the value is in a list, Set or enum, a key of a Map, or part of a string. */
export function in_(options: Iterable<unknown> | object): LegacyValidator {
  if (typeof options === "string") {
    return refusing(
      demanding(
        `must be in ${brief(options)}`,
        (value) => typeof value === "string" && options.includes(value),
      ),
    );
  }
  const isEmpty = isPlainObject(options)
    ? !Object.keys(options).length
    : ((options as unknown[]).length ?? (options as Set<unknown>).size) === 0;
  const test = isEmpty ? () => false : modern.oneOf(options as unknown[]);
  return refusing(Object.assign(test, { message: `must be in ${brief(options)}` }));
}

/** Throws a `ValueError` unless the value is a string that the pattern matches. */
export function matches_re(regex: RegExp | string, options: MatchesOptions | string = {}): LegacyValidator {
  const { flags, func } = typeof options === "string" ? { flags: options, func: null } : options;
  if (flags && tagOf(regex) === "RegExp")
    throw new TypeError("matches_re() takes flags only with a string: put them on the RegExp");
  if (func && !["fullmatch", "match", "search"].includes(func)) {
    throw new ValueError(`matches_re() takes "fullmatch", "match" or "search" as func (got ${brief(func)})`);
  }
  const pattern = typeof regex === "string" ? new RegExp(regex, flags) : regex;
  const used = func === "match" ? new RegExp(`(?<![\\s\\S])(?:${pattern.source})`, pattern.flags) : pattern;
  const test = modern.matches(used, { mode: func === "match" || func === "search" ? "search" : "full" });
  return refusing(Object.assign(test, { message: `must match regex ${String(pattern)}` }));
}

/** Throws a `ValueError` unless the value is below the bound. */
export function lt(bound: modern.Bound): LegacyValidator {
  return refusing(modern.lt(bound));
}

/** Throws a `ValueError` if the value is above the bound. */
export function le(bound: modern.Bound): LegacyValidator {
  return refusing(modern.le(bound));
}

/** Throws a `ValueError` unless the value is above the bound. */
export function gt(bound: modern.Bound): LegacyValidator {
  return refusing(modern.gt(bound));
}

/** Throws a `ValueError` if the value is below the bound. */
export function ge(bound: modern.Bound): LegacyValidator {
  return refusing(modern.ge(bound));
}

/** Throws a `ValueError` if the value equals this one. */
export function ne(bound: unknown): LegacyValidator {
  return refusing(modern.ne<unknown>(bound));
}

/** Throws a `ValueError` if the value is shorter. */
export function min_len(length: number): LegacyValidator {
  return refusing(modern.minLen(length));
}

/** Throws a `ValueError` if the value is longer. */
export function max_len(length: number): LegacyValidator {
  return refusing(modern.maxLen(length));
}
