import * as modern from "@attrs/filters";
import type { Field, TypeLike } from "@attrs/kernel";
import { Attribute } from "../attributes/attribute";

/** Decides whether `asdict` or `astuple` keeps an attribute. */
export type LegacyFilter = (attribute: Attribute, value: unknown) => boolean;

/** Keeps the attributes with these names, these `Attribute`s, and values of exactly these classes. */
export function include(...what: readonly (string | Attribute | TypeLike)[]): LegacyFilter {
  const attributes = what.filter((one): one is Attribute => one instanceof Attribute);
  const picks = modern.include(
    ...what.filter((one): one is string | TypeLike => !(one instanceof Attribute)),
  );
  // Names and types are all that is left to pick by, and an Attribute has both.
  return (attribute, value) =>
    picks(attribute as unknown as Field, value) || attributes.some((one) => one.equals(attribute));
}

/** Drops what {@link include} would keep. */
export function exclude(...what: readonly (string | Attribute | TypeLike)[]): LegacyFilter {
  const picks = include(...what);
  return (attribute, value) => !picks(attribute, value);
}
