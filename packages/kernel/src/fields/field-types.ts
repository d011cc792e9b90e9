import type { Many, Self } from "../runtime/objects";
import type { RuntimeType, StandardSchema } from "../types/descriptors";
import type { Mode, Spec, TypeLike } from "../inference/specs";

/** A value whose type the compiler cannot follow, such as one between two steps of a list of converters. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untracked = any;

/** What a ready validator demands, as data, for tools such as `jsonSchema` to translate. */
export type Rule =
  | { readonly kind: "lt" | "le" | "gt" | "ge" | "ne"; readonly bound: unknown }
  | { readonly kind: "minLen" | "maxLen"; readonly length: number }
  | { readonly kind: "oneOf"; readonly values: readonly unknown[] }
  /** `pattern.test` decides, so the pattern is anchored where the whole string must match. */
  | { readonly kind: "matches"; readonly pattern: RegExp }
  | { readonly kind: "standard"; readonly schema: StandardSchema }
  /** `optional` lets `null` and `undefined` pass, and is otherwise `and`; `not` has one validator. */
  | { readonly kind: "and" | "or" | "not" | "optional"; readonly of: readonly Validator<never>[] }
  | {
      readonly kind: "deepIterable" | "deepMapping";
      readonly keys: readonly Validator<never>[];
      readonly members: readonly Validator<never>[];
      readonly whole: readonly Validator<never>[];
    };

/** `true` or `undefined` passes; `false` or a throw fails. Any one-argument predicate is a validator. */
export interface Validator<Value = unknown> {
  (value: Value, field: Field, self: Self): boolean | void;
  /** What to say when it returns `false`: `must be even`. */
  readonly message?: string | undefined;
  /** `true`: `message` is the whole text, and the value is not quoted after it. */
  readonly exact?: boolean | undefined;
  /** The `code` of the problem when it returns `false`. By default `"validator"`. */
  readonly code?: string | undefined;
  readonly rule?: Rule | undefined;
}

/** Turns an argument into a field's value. It gets the value alone, unless it came from `withContext`. */
export type Converter<Input = never, Output = unknown> = (value: Input, field: never, self: never) => Output;

/** A converter, or a list of them to run in order: the first takes the input, the last gives the value. */
export type Converters<Input, Output> =
  | Converter<Input, Output>
  | readonly [Converter<Input, Output>]
  | readonly [Converter<Input>, ...Converter<Untracked>[], Converter<Untracked, Output>];

/** Runs when a field is assigned, and returns the value to store. */
export type SetHook<Value = unknown> = (value: Value, field: Field, self: Self) => Value;

/** A hook that yields the value to store, once, and goes on after the store. */
export type GeneratorSetHook<Value = unknown> = (
  value: Value,
  field: Field,
  self: Self,
) => Generator<Value, void, undefined>;

/**
 * What a field's `metadata` may hold. A package gives its own options a type by adding them:
 * `declare module "@attrs/kernel" { interface FieldMetadata { readonly column?: string } }`.
 */
export interface FieldMetadata {
  readonly [key: PropertyKey]: unknown;
}

/**
 * A function that returns `Default`. Written as a conditional type, it is worked out before the function's body
 * is checked, so that `() => new Set()` and `() => [0, 0]` get the field's type.
 */
export type Making<Default, Params extends unknown[]> = [Default] extends [unknown]
  ? (...params: Params) => Default
  : never;

/** The options of a field that holds `Value`. A default passes through the converter, so it is an input. */
export interface FieldOptions<
  Value = unknown,
  Input = Value,
  Default = Input,
  Output = Value,
  Alias extends string | undefined = string,
  Init extends boolean = boolean,
  Metadata = unknown,
> {
  /** A constant. An unfrozen array, plain object, Map, Set or Date is refused: use `factory`. */
  readonly default?: Default;
  /** Makes the default anew for each instance. */
  readonly factory?: Making<Default, []>;
  /** Computes the default from the fields before this one. */
  readonly defaultFrom?: Making<Default, [self: Self, field: Field]>;
  readonly converter?: Converters<Input, Output>;
  readonly validator?: Many<Validator<Value>>;
  /** `false`: not a constructor argument. */
  readonly init?: Init;
  /** The argument's name. By default it is the field's name less leading underscores. */
  readonly alias?: Alias;
  /** `false` hides the value, from error messages too; a function formats it. */
  readonly repr?: boolean | ((value: Value) => string);
  /** Whether equality sees the field, or a function that gives the key to compare. */
  readonly eq?: boolean | ((value: Value) => unknown);
  /** Whether ordering sees the field, or a function that gives the key to order by. Mirrors `eq`. */
  readonly order?: boolean | ((value: Value) => unknown);
  /** Whether hashing sees the field. Mirrors `eq`. */
  readonly hash?: boolean;
  /** What assignment does, in place of the class's `onSet`. `false`: nothing. */
  readonly onSet?: false | Many<SetHook<Value> | GeneratorSetHook<Value>>;
  /** What the field means, for people. It reaches JSON Schema. */
  readonly description?: string;
  /** A read-only record for plugins and other packages. */
  readonly metadata?: Metadata & FieldMetadata;
}

/** What `Field.evolve` can change. `undefined` removes an option; `default: NOTHING` removes the default. */
export type FieldChanges = {
  readonly [Option in Exclude<keyof FieldOptions, "converter">]?: FieldOptions<Untracked>[Option] | undefined;
} & {
  readonly name?: string;
  readonly type?: TypeLike | undefined;
  readonly converter?: Many<Converter<Untracked>>;
  readonly inherited?: boolean;
};

/** One field of a class, as a frozen record. What `field()` returns is one that has no name yet. */
export interface Field<
  Value = unknown,
  Input = unknown,
  M extends Mode = Mode,
  Alias extends string | undefined = string | undefined,
  Bare = unknown,
  Metadata = unknown,
  Form = unknown,
> {
  readonly name: string;
  /** The constructor argument's name. */
  readonly alias: string;
  readonly type: RuntimeType | undefined;
  /** The constant default, or `NOTHING`. */
  readonly default: unknown;
  readonly factory: (() => unknown) | undefined;
  readonly defaultFrom: ((self: Self, field: Field) => unknown) | undefined;
  /** Whether there is a default of any of the three kinds. */
  readonly hasDefault: boolean;
  /** Whether the field may hold `undefined`, which then skips its converters and validators. */
  readonly optional: boolean;
  /** The converter, or the list of them if there are several. */
  readonly converter: Many<Converter<unknown>>;
  /** The converters, always as a list. */
  readonly converters: readonly Converter<unknown>[];
  /** The validator, or the list of them if there are several. */
  readonly validator: Many<Validator>;
  /** The validators, always as a list. */
  readonly validators: readonly Validator[];
  readonly init: boolean;
  readonly repr: boolean | ((value: unknown) => string);
  readonly eq: boolean | ((value: unknown) => unknown);
  readonly order: boolean | ((value: unknown) => unknown);
  readonly hash: boolean;
  /** `undefined` where the class's `onSet` applies. */
  readonly onSet: false | readonly SetHook[] | undefined;
  readonly description: string | undefined;
  readonly metadata: Metadata & FieldMetadata;
  /** Whether an ancestor declared the field. */
  readonly inherited: boolean;
  /** A copy with some options changed. Any kind of default replaces the old one. */
  evolve(changes: FieldChanges): Field;
  readonly "~spec": Spec<Value, Input, M, Alias, Bare, Metadata, Form>;
}
