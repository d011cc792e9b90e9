import type { Field, FieldOptions } from "../fields/field-types";
import type { Mode, Spec } from "./specs";

/** The name of a field option. */
export type OptionName = keyof FieldOptions;

/** Lets the compiler infer which options were written, while it still refuses unknown ones. */
export type Given<Keys extends PropertyKey> = { readonly [Key in Keys]: unknown };

/**
 * Asks nothing of an argument, but lets the compiler infer `T` from its option `Key`. Inference from an optional
 * property would lose `undefined`.
 */
export type Noting<Key extends string, T> = [T] extends [unknown] ? unknown : Record<Key, T>;

/** `undefined` if a default may be, since the field then holds it. */
export type AbsentWith<Default> = 0 extends 1 & Default
  ? never
  : undefined extends Default
    ? undefined
    : never;

/** What a field's callbacks see: they are skipped while it is absent. */
export type Present<Value> = Exclude<Value, undefined>;

/** What a default may be: an input, frozen if it likes, or `undefined` where the field is optional. */
export type DefaultFor<Input, Value, Keys = "converter"> = NoInfer<
  Input | Readonly<Input> | ("converter" extends Keys ? Value & undefined : Value)
>;

/** A converter such as `Number` takes `any`, which must not reach the constructor's type. */
export type NotAny<T> = 0 extends 1 & T ? unknown : T;

/** A field's mode, given its type's and the options that were written. */
export type ModeOf<TypeMode extends Mode, Keys, Init> = [Init] extends [false]
  ? "none"
  : [Keys & ("default" | "factory" | "defaultFrom")] extends [never]
    ? TypeMode
    : "optional";

/** The field that results from a type's {@link Spec} and the options. */
export type DeclaredField<
  S extends Spec,
  Input,
  Keys,
  Alias extends string | undefined,
  Init,
  Metadata = unknown,
  Absent = never,
> = "converter" extends Keys
  ? Field<
      S["value"] | Absent,
      NotAny<Input>,
      ModeOf<S["mode"], Keys, Init>,
      Alias,
      never,
      Metadata,
      S["form"]
    >
  : Field<
      S["value"] | Absent,
      S["value"] | Absent,
      ModeOf<S["mode"], Keys, Init>,
      Alias,
      S["bare"],
      Metadata,
      S["form"]
    >;
