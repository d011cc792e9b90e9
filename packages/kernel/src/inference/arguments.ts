import type { Spec } from "./specs";
import type { Widened } from "./plugins";

/** The specs of a class's fields, by name. */
export type Specs = Record<string, Spec>;

/** Spells an intersection out as one object, which is what hovers and errors then show. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** A name less its leading underscores. */
export type Unprefixed<Name> = Name extends `_${infer Rest}` ? Unprefixed<Rest> : Name;

/** The members of an instance that are not methods: the best guess at the fields of an attached class. */
export type DataOf<T> = {
  [Name in keyof T as T[Name] extends (...args: never) => unknown ? never : Name]: T[Name];
};

/** The arguments that would set those members. */
export type DataArgs<T> = { -readonly [Name in keyof DataOf<T> as Unprefixed<Name>]: DataOf<T>[Name] };

/** The name of a field's argument, or `never` if it has none. */
export type ArgumentName<S extends Spec, Name> = S["mode"] extends "none"
  ? never
  : S["alias"] extends string
    ? S["alias"]
    : Unprefixed<Name>;

/**
 * The specs of the arguments, under their aliases. An editor cannot trace a renamed key to its declaration,
 * so the fields that keep their names are mapped apart.
 */
export type ByAlias<S extends Specs> = {
  [Name in keyof S as Name extends ArgumentName<S[Name], Name> ? Name : never]: S[Name];
} & {
  [Name in keyof S as Exclude<ArgumentName<S[Name], Name>, Name>]: S[Name];
};

/** The names of the fields that have a mode. */
export type NamesWith<S extends Specs, M, Name extends keyof S = keyof S> = Name extends unknown
  ? S[Name]["mode"] extends M
    ? Name
    : never
  : never;

/** The arguments, given specs that already stand under their aliases. */
export type Inputs<
  S extends Specs,
  Widenings,
  Extra,
  Needed extends keyof S = NamesWith<S, "required">,
  Spare extends keyof S = NamesWith<S, "optional">,
> = Flat<
  { -readonly [Name in Needed]: S[Name]["input"] | Widened<S[Name], Widenings> } & {
    -readonly [Name in Spare]?: S[Name]["input"] | Widened<S[Name], Widenings> | undefined;
  } & Extra
>;

/** The named arguments of a class. Renaming keys is slow to compile, so it is done only where a name changes. */
export type ArgsOf<S extends Specs, Widenings, Extra> = Inputs<
  [S[keyof S]["alias"], keyof S & `_${string}`] extends [undefined, never] ? S : ByAlias<S>,
  Widenings,
  Extra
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
