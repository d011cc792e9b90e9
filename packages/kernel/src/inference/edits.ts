// The usual edits of a field transformer, for the `transformed` slot of `PluginTypes`.
// They take any type, so that a plugin's own mapped types need no constraints.
import type { Unprefixed } from "./arguments";
import type { Spec, SpecOf } from "./specs";

/** A spec with some of its parts replaced: `Edited<S, { mode: "none" }>`. */
export type Edited<S, Parts extends Partial<Spec>> =
  Omit<S, keyof Parts> & Parts extends Spec<
    infer Value,
    infer Input,
    infer M,
    infer Alias,
    infer Bare,
    infer Metadata,
    infer Form
  >
    ? Spec<Value, Input, M, Alias, Bare, Metadata, Form>
    : never;

/** The name of the argument for the field `Name`, whose spec is `S`. */
export type AliasOf<S, Name> = S extends { alias: infer Alias extends string }
  ? Alias
  : Unprefixed<Name> & string;

/** A spec after `field.evolve({ alias })`. */
export type WithAlias<S, Alias extends string> = Edited<S, { alias: Alias }>;

/** A spec after the field is given a default of any kind. */
export type WithDefault<S> = S extends { mode: "required" } ? Edited<S, { mode: "optional" }> : S;

/** A spec after the field is given a first converter that takes `Input`. */
export type WithInput<S, Input> = Edited<S, { input: Input; bare: never }>;

/** A spec after `field.evolve({ type })`. A default stays, and so does the input of a converter. */
export type WithType<S, T, New extends Spec = SpecOf<T>> = S extends Spec
  ? Edited<
      S,
      Pick<New, "value" | "form"> &
        ([S["input"], S["value"]] extends [S["value"], S["input"]] ? Pick<New, "input" | "bare"> : unknown) &
        (S["mode"] extends "none"
          ? unknown
          : S["mode"] extends "required"
            ? Pick<New, "mode">
            : undefined extends S["value"]
              ? Pick<New, "mode">
              : unknown)
    >
  : never;

/** Specs with more fields, which are written as for `define`. Each replaces a field of its name. */
export type WithFields<S, Declared> = Omit<S, keyof Declared> & {
  [Name in keyof Declared]: SpecOf<Declared[Name]>;
};
