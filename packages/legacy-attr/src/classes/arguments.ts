import {
  ArgumentError,
  brief,
  className,
  isPlainObject,
  NOTHING,
  readInput,
  tagOf,
  type NamedArguments,
} from "@attrs/kernel";
import { alsoTypeError } from "../python/errors";

/** Python's keyword arguments, marked so that a constructor can tell them from a positional object. */
export type Keywords<Values> = Values & { readonly "~keywords"?: true };

const KEYWORDS = "attrs.legacy.keywords";

/** A bad call of a constructor is a `TypeError` in Python. Any other error stays as it is. */
export function asTypeError(error: unknown): unknown {
  return error instanceof ArgumentError ? alsoTypeError(error) : error;
}

/** Marks the last argument of a constructor as its keyword arguments: `new A(1, attr.kw({ y: 2 }))`. */
export function kw<Values extends object>(values: Values): Keywords<Values> {
  if (!isPlainObject(values)) {
    // The kind only: the value might belong to a hidden attribute.
    const kind = tagOf(values).toLowerCase();
    throw alsoTypeError(new ArgumentError(`attr.kw() takes a plain object (got ${kind})`));
  }
  return Object.defineProperty({ ...values }, Symbol.for(KEYWORDS), { value: true });
}

function isKeywords(value: unknown): value is NamedArguments {
  return typeof value === "object" && value !== null && Object.hasOwn(value, Symbol.for(KEYWORDS));
}

/** Reads positional and keyword arguments as named ones. The kernel finds those missing or unknown. */
export function bindArguments(
  self: object,
  positional: readonly string[],
  given: readonly unknown[],
): NamedArguments {
  const fail = (reason: string): never => {
    throw new ArgumentError(`${className(self)}: ${reason}`);
  };
  const last = given.at(-1);
  const values = isKeywords(last) ? given.slice(0, -1) : given;
  if (values.some(isKeywords)) fail("attr.kw(...) must be the last argument");
  if (values.length > positional.length) {
    const hint =
      isPlainObject(last) && values === given ? ": wrap keyword arguments in attr.kw({ ... })" : "";
    fail(
      `takes ${positional.length} positional arguments (${positional.join(", ")}) but got ${values.length}${hint}`,
    );
  }
  const named: Record<string, unknown> = isKeywords(last) ? { ...last } : {};
  values.forEach((value, index) => {
    const alias = positional[index]!;
    if (value === undefined) return;
    if (readInput(named, alias) !== undefined) fail(`${brief(alias)} is given by position and by keyword`);
    named[alias] = value;
  });
  for (const alias in named) if (named[alias] === NOTHING) named[alias] = undefined;
  return named;
}

/** The reverse of {@link bindArguments}. Positions are used, since a user's constructor has no keywords. */
export function spellArguments(positional: readonly string[], named: NamedArguments): unknown[] {
  const rest = Object.entries(named).filter(([alias]) => !positional.includes(alias));
  const values = positional.map((alias) => readInput(named, alias));
  return rest.length ? [...values, kw(Object.fromEntries(rest))] : values;
}
