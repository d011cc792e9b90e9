import type { Spec } from "../fields/type-inference";
import type { Widened } from "./plugin-inference";

/** The specs of a class's fields, by name. */
export type Specs = Record<string, Spec>;

/** Spells an intersection out as one object, which is what hovers and errors then show. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** A name less its leading underscores. */
export type Unprefixed<Name> = Name extends `_${infer Rest}` ? Unprefixed<Rest> : Name;

/** The argument's name, if the field has this mode. */
export type NameIf<M, Name, S extends Spec> = S["mode"] extends M
  ? S["alias"] extends string
    ? S["alias"]
    : Unprefixed<Name>
  : never;

/** The named arguments of a class with these fields. */
export type ArgsOf<S extends Specs, Widenings, Extra> = Flat<
  {
    -readonly [Name in keyof S as NameIf<"required", Name, S[Name]>]:
      S[Name]["input"] | Widened<S[Name], Widenings>;
  } & {
    -readonly [Name in keyof S as NameIf<"optional", Name, S[Name]>]?:
      S[Name]["input"] | Widened<S[Name], Widenings> | undefined;
  } & Extra
>;

/** The parameter for named arguments: required, optional, or one that takes no key at all. */
export type NamedParameter<Args> = [keyof Args] extends [never]
  ? [args?: Record<string, never>]
  : Record<never, never> extends Args
    ? [args?: Args]
    : [args: Args];

/** The parameters of a constructor that takes `Names` by position. One is optional if all after it are. */
export type PositionalParameters<Args, Names> = Names extends readonly [
  infer Name extends keyof Args,
  ...infer Rest,
]
  ? Record<never, never> extends Args
    ? [value?: Args[Name], ...PositionalParameters<Flat<Omit<Args, Name>>, Rest>]
    : [value: Args[Name], ...PositionalParameters<Flat<Omit<Args, Name>>, Rest>]
  : NamedParameter<Args>;

/** `unknown` where the positional names are sound, or else the reason, for the compiler to print. */
export type PositionalCheck<Args, Names, SawOptional = false> = Names extends readonly [
  infer Name,
  ...infer Rest,
]
  ? Name extends keyof Args
    ? Record<never, never> extends Pick<Args, Name>
      ? PositionalCheck<Omit<Args, Name>, Rest, true>
      : SawOptional extends true
        ? `required "${Name & string}" cannot follow an optional positional argument`
        : PositionalCheck<Omit<Args, Name>, Rest>
    : `"${Name & string}" is repeated, or is not an argument`
  : unknown;
