import * as modern from "@attrs/filters";
import type { Field, TypeLike } from "@attrs/kernel";
import { Attribute, laterOf } from "../attributes/attribute";

/** Decides whether `asdict` or `astuple` keeps an attribute. */
export type LegacyFilter = (attribute: Attribute, value: unknown) => boolean;

/** A ready filter, which serves the modern `asDict` too. */
export type ReadyFilter = (attribute: Attribute | Field, value: unknown) => boolean;

/** Picks by name, by the exact class of the value, or as a field of either form, in its class and the subclasses. */
export type LegacySelector = string | Attribute | Field | TypeLike;

function toModern(selector: LegacySelector): modern.Selector[] {
  if (selector instanceof Attribute) return [laterOf(selector).field ?? []].flat();
  // As in Python, a function that is no class picks nothing.
  return typeof selector === "function" && !selector.prototype ? [] : [selector];
}

/** Keeps the attributes with these names, these `Attribute`s, and values of exactly these classes. */
export function include(...what: readonly LegacySelector[]): ReadyFilter {
  const attributes = what.filter((one) => one instanceof Attribute);
  const picks = modern.include(...what.flatMap(toModern));
  // Python goes by equality, which also finds the same declaration in an unrelated class.
  return (asked, value) => picks(asked as Field, value) || attributes.some((one) => one.equals(asked));
}

/** Drops what {@link include} would keep. */
export function exclude(...what: readonly LegacySelector[]): ReadyFilter {
  const picks = include(...what);
  return (asked, value) => !picks(asked, value);
}
