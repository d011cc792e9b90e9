import type { Validator } from "../fields/field-types";
import type { Infer, SpecOf, Type, TypeLike } from "../inference/specs";
import type { Literal, StandardSchema } from "./descriptors";
import type { ObjectOf, ReadonlyOf, RecordOf, TypesByKey } from "./values";

/** The builders on {@link t}. */
export interface TypeBuilders {
  /** A safe integer. */
  readonly int: Type<number, "required", NumberConstructor>;
  /** An array of `item`. */
  array<T extends TypeLike>(item: T): Type<Infer<T>[]>;
  /** An array with exactly these items. */
  tuple<T extends TypeLike[]>(...items: T): Type<{ [K in keyof T]: Infer<T[K]> }>;
  /** A `Set` of `item`. */
  set<T extends TypeLike>(item: T): Type<Set<Infer<T>>>;
  /** A `Map` from `key` to `value`. */
  map<K extends TypeLike, V extends TypeLike>(key: K, value: V): Type<Map<Infer<K>, Infer<V>>>;
  /** A plain object whose keys are any strings. */
  record<T extends TypeLike>(value: T): Type<Record<string, Infer<T>>>;
  /** A plain object whose keys are literals, refined strings or numbers. Literal keys may be absent. */
  record<K extends TypeLike, V extends TypeLike>(key: K, value: V): Type<RecordOf<Infer<K>, Infer<V>>>;
  /** A plain object with these keys. Those that are `t.optional` may be absent. */
  object<Members extends TypesByKey>(members: Members): Type<ObjectOf<Members>>;
  /** The same type at run time. For the compiler, a readonly array, tuple, Set, Map or record. */
  readonly<T extends TypeLike>(type: T): Type<ReadonlyOf<Infer<T>>, SpecOf<T>["mode"]>;
  /** A type with rules of its own, which also hold where it is an item or a key. */
  refine<T extends TypeLike>(
    type: T,
    ...validators: Validator<Exclude<Infer<T>, undefined>>[]
  ): Type<Infer<T>, SpecOf<T>["mode"], SpecOf<T>["bare"]>;
  /** May be left out. While absent, the field skips its converter and validators. */
  optional<T extends TypeLike>(type: T): Type<Infer<T> | undefined, "optional", SpecOf<T>["bare"]>;
  /** `type` or `null`. */
  nullable<T extends TypeLike>(type: T): Type<Infer<T> | null, SpecOf<T>["mode"], SpecOf<T>["bare"]>;
  /** One of these exact values. */
  literal<const T extends [Literal, ...Literal[]]>(...values: T): NoInfer<Type<T[number]>>;
  /** A member of a TypeScript enum, of an `as const` object, or of a list. */
  enum<const T extends readonly Literal[] | Readonly<Record<string, Literal>>>(
    members: T,
  ): Type<T extends readonly unknown[] ? T[number] : T[Extract<keyof T, string>]>;
  /** Any one of these types. */
  union<T extends [TypeLike, ...TypeLike[]]>(...types: T): Type<Infer<T[number]>>;
  /** A union whose data names its member under `key`. Data with an unknown tag is read as `otherwise`. */
  tagged<Members extends TypesByKey, Otherwise extends TypeLike = never>(
    key: string,
    members: Members,
    options?: { readonly otherwise?: Otherwise },
  ): NoInfer<Type<Infer<Members[keyof Members] | Otherwise>>>;
  /** The first of these types that fits, for unions whose members overlap. */
  firstOf<T extends [TypeLike, ...TypeLike[]]>(...types: T): Type<Infer<T[number]>>;
  /** A value of the second type, whose data is that of the first. */
  codec<W extends TypeLike, V extends TypeLike>(
    wireType: W,
    valueType: V,
    conversions: {
      readonly read: (data: Infer<W>) => NoInfer<Infer<V>>;
      readonly write: (value: Infer<V>) => NoInfer<Infer<W>>;
    },
  ): Type<Infer<V>, SpecOf<V>["mode"]>;
  /** Whatever a Zod, Valibot, ArkType or other Standard Schema puts out. */
  schema<Output>(schema: StandardSchema<Output>): NoInfer<Type<Output>>;
  /** A forward reference. The thunk's result is untyped so that a class can name itself. */
  lazy<T = unknown>(thunk: () => void): NoInfer<Type<T>>;
  /** A type that the compiler alone knows. Nothing checks it at run time. */
  of<T = unknown>(): NoInfer<Type<T>>;
}
