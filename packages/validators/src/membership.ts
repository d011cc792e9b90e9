import { brief, isPlainObject, t, tagOf, type Validator } from "@attrs/kernel";
import { misuse, ready } from "./ready";

/** How many choices a message lists. */
const LISTED = 10;

type Written = { toJSON(): string };

function isObject(value: unknown): value is { equals?: unknown } {
  return typeof value === "object" && value !== null;
}

/**
 * Whether a value equals a given one: by its `equals` method, by time for a Date, by text for a URL or
 * a Temporal value, or as a Set would say.
 */
function isSame(given: unknown, value: unknown): boolean {
  if (given === value || Object.is(given, value)) return true;
  if (!isObject(given) || !isObject(value)) return false;
  if (typeof given.equals === "function" && value instanceof given.constructor) {
    return (given.equals as (other: unknown) => unknown)(value) === true;
  }
  const tag = tagOf(given);
  if (tag !== tagOf(value)) return false;
  if (tag === "Date") return Number(given) === Number(value);
  return /^(URL$|Temporal\.)/.test(tag) && (given as Written).toJSON() === (value as Written).toJSON();
}

function choicesIn(choices: unknown): readonly unknown[] {
  if (tagOf(choices) === "Map") return [...(choices as Map<unknown, unknown>).keys()];
  if (isObject(choices) && Symbol.iterator in choices) return [...(choices as Iterable<unknown>)];
  const values = isPlainObject(choices) ? Object.values(choices) : [];
  const isEnum = values.length && values.every((value) => ["string", "number"].includes(typeof value));
  // The descriptor leaves out the names that a numeric enum maps its numbers back to.
  return isEnum ? (t.enum(choices as never) as unknown as { values: unknown[] }).values : values;
}

/**
 * Demands one of the members of a list, Set or enum, or a key of a Map, as they are now. Dates, URLs, Temporal
 * values and objects with an `equals` method match by value, other objects by identity.
 */
export function oneOf<Value = unknown>(
  choices: NoInfer<
    | (Iterable<Value> & object)
    | ReadonlyMap<Value, unknown>
    | Readonly<Record<string, Value>>
    | (Value extends number ? Readonly<Record<number, string>> & { readonly length?: never } : never)
  >,
): Validator<Value>;
export function oneOf(choices: unknown, ...surplus: unknown[]): Validator {
  const values = Object.freeze(choicesIn(choices));
  if (!values.length || surplus.length)
    misuse("oneOf", "one list, Set, Map or enum that has members", choices);
  const members = new Set(values);
  const objects = values.filter(isObject);
  const listed = values.slice(0, LISTED).map((value) => brief(value));
  const rest = values.length > LISTED ? ` and ${values.length - LISTED} more` : "";
  return ready(
    (value) => members.has(value) || objects.some((member) => isSame(member, value)),
    `must be one of ${listed.join(", ")}${rest}`,
    { kind: "oneOf", values },
  );
}

/** Refuses one value, matched as {@link oneOf} matches it. `ne(NaN)` works, and `ne(0)` refuses `-0` too. */
export function ne<Value = unknown>(bound: NoInfer<Value>): Validator<Value> {
  return ready((value) => !isSame(bound, value), `must not be ${brief(bound)}`, { kind: "ne", bound });
}
