import type {
  Declarations,
  Field,
  FieldOf,
  InheritedSpecs,
  MetaOf,
  Spec,
  SpecOf,
  TakenBy,
  TypeLike,
  Unprefixed,
} from "@attrs/kernel";

/** What fields can be taken from: an attrs class, or fields as `define` takes them. */
export type FieldSource = Exclude<TypeLike, { readonly kind: string }> | Declarations;

/** A decorated class's specs. Its constructor's type says which arguments are required. */
export type DecoratedSpecs<Class, Specs = InheritedSpecs<Class>, Args = NonNullable<TakenBy<Class>>> = {
  [Name in keyof Specs]: Specs[Name] extends Spec<infer Value, infer Input>
    ? Spec<
        Value,
        Input,
        Args extends Record<Unprefixed<Name>, unknown> ? "required" : "optional",
        undefined,
        never
      >
    : never;
};

/** The specs of a source's fields. */
export type SpecsIn<Source> = Source extends { prototype: object; apply: unknown }
  ? [MetaOf<Source>] extends [never]
    ? DecoratedSpecs<Source>
    : MetaOf<Source>["specs"]
  : { [Name in keyof Source]: SpecOf<Source[Name]> };

/** Some of a source's fields. */
export type Picked<Source, Names, Specs = SpecsIn<Source>> = {
  readonly [Name in keyof Specs as Extract<Name, Names>]: FieldOf<Extract<Specs[Name], Spec>>;
};

/** A field that may be absent, and has no default. */
export type Optional<S> = S extends Spec
  ? S["mode"] extends "none"
    ? FieldOf<S>
    : Field<S["value"] | undefined, S["input"], "optional", S["alias"], S["bare"], S["metadata"], S["form"]>
  : never;

/** All of a source's fields, each made optional. */
export type Partialled<Source, Specs = SpecsIn<Source>> = {
  readonly [Name in keyof Specs]: Optional<Specs[Name]>;
};
