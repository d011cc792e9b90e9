// What `define` accepts as a field, and what it says of anything else.
import type { Field } from "../fields/field-types";
import type { InheritedSpecs } from "./inheritance";
import type { OptionName } from "./options";
import type { Override, OverrideCheck } from "./overrides";
import type { TypeLike } from "./specs";

/** Fields by name: each a bare type, a `field(...)`, or an `override(...)`. */
export type Declarations = { readonly [name: string]: TypeLike | Field | Override };

/** What each kind of declaration must be. A mistake must be its remedy, which the compiler then prints. */
export interface Expectations<OfOverride> {
  sound: Declarations[string];
  override: OfOverride;
  schema: "a schema is not a type: write t.schema(schema)";
  list: "a list is not a type: write t.array(Type) or t.tuple(A, B)";
  function: "a function is not a type: write t.lazy(() => Class) or field(Type, { converter })";
  options: "options are not a type: write field(Type, { ...options })";
  enum: "an enum is not a type: write t.enum(Enum)";
  object: "an object is not a type: write t.object({ ... }), or a class of its own";
  value: "a value is not a type: write field(Type, { default: value }) or t.literal(value)";
}

/** The kind of a plain object that stands where a type should. */
export type KindOfObject<Written> = [keyof Written] extends [OptionName | "type"]
  ? "options"
  : Written extends { type: TypeLike; required: boolean }
    ? "options"
    : Written extends Record<string, string | number>
      ? "enum"
      : "object";

/** The key in {@link Expectations} for a declaration. An override of which nothing is known passes. */
export type KindOfDeclaration<Written> = Written extends TypeLike | Field
  ? "sound"
  : Written extends Override
    ? Override extends Written
      ? "sound"
      : "override"
    : Written extends { "~standard": unknown }
      ? "schema"
      : Written extends readonly unknown[]
        ? "list"
        : Written extends (...args: never) => unknown
          ? "function"
          : Written extends Record<string, unknown>
            ? KindOfObject<Written>
            : "value";

/**
 * What each of the fields must be. The answer is looked up by key, since the compiler accepts nothing for a
 * conditional type of a generic field, but does look a key up by the field's constraint.
 */
export type Checked<Declared, Parent> = {
  [Name in keyof Declared]: Expectations<
    OverrideCheck<Declared, [Parent] extends [never] ? unknown : InheritedSpecs<Parent>>[Name]
  >[KindOfDeclaration<Declared[Name]>];
};

/**
 * `never`, but `unknown` until `T` is inferred. Beside it the compiler does not work out what each field is expected to
 * be while it checks the arguments, which would nearly double the cost of a class.
 */
export type NoContext<T> = [T] extends [unknown] ? never : unknown;

/** The `fields` parameter. Most classes have only types and fields, and are spared the closer look. */
export type FieldsParameter<Declared, Parent> = [Declared[keyof Declared]] extends [TypeLike | Field]
  ? Declared
  : NoInfer<Checked<Declared, Parent>> | NoContext<Declared>;
