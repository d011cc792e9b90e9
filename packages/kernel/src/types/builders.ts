import type { Validator } from "../fields/field-types";
import type { FormOf, Infer, SpecOf, Type, TypeLike } from "../inference/specs";
import type { Many } from "../runtime/objects";
import type { Literal, StandardSchema } from "./descriptors";
import type { FormsOf, TypeForm } from "./forms";
import type {
  Guard,
  MemberOf,
  Narrowed,
  ObjectOf,
  ReadonlyOf,
  RecordOf,
  RuledBy,
  TypesByKey,
} from "./values";

/** The builders on {@link t}. */
export interface TypeBuilders {
  /** A safe integer. */
  readonly int: Type<number, "required", NumberConstructor, NumberConstructor>;
  /** An array of `item`. */
  array<T extends TypeLike>(item: T): Type<Infer<T>[], "required", never, FormOf<T>[]>;
  /** An array with exactly these items. */
  tuple<T extends TypeLike[]>(
    ...items: T
  ): Type<{ [K in keyof T]: Infer<T[K]> }, "required", never, FormsOf<T>>;
  /** A `Set` of `item`. */
  set<T extends TypeLike>(item: T): Type<Set<Infer<T>>, "required", never, FormOf<T>[]>;
  /** A `Map` from `key` to `value`. */
  map<K extends TypeLike, V extends TypeLike>(
    key: K,
    value: V,
  ): Type<Map<Infer<K>, Infer<V>>, "required", never, TypeForm<"map", FormOf<V>, FormOf<K>>>;
  /** A plain object whose keys are literals, refined strings or numbers. Literal keys may be absent. */
  record<K extends TypeLike, V extends TypeLike>(
    key: K & ([Infer<K>] extends [string | number] ? unknown : "a key is a string or a number: use t.map"),
    value: V,
  ): Type<RecordOf<Infer<K>, Infer<V>>, "required", never, TypeForm<"record", FormOf<V>, FormOf<K>>>;
  /** A plain object whose keys are any strings. */
  record<T extends TypeLike>(
    value: T,
  ): Type<Record<string, Infer<T>>, "required", never, TypeForm<"record", FormOf<T>, StringConstructor>>;
  /** A plain object with these keys. Those that are `t.optional` may be absent. */
  object<Members extends TypesByKey>(
    members: Members,
  ): Type<ObjectOf<Members>, "required", never, TypeForm<"object", FormsOf<Members>>>;
  /** The same type at run time. For the compiler, a readonly array, tuple, Set, Map or record. */
  readonly<T extends TypeLike>(
    type: T,
  ): Type<ReadonlyOf<Infer<T>>, SpecOf<T>["mode"], SpecOf<T>["bare"], FormOf<T>>;
  /** A type with rules of its own, which also hold where it is an item or a key. A type guard narrows it. */
  refine<T extends TypeLike, Narrow = unknown>(
    type: T,
    ...validators: Many<Validator<RuledBy<T>> | Guard<RuledBy<T>, Narrow>>[]
  ): NoInfer<
    Type<
      Narrowed<RuledBy<T>, Narrow> | Exclude<Infer<T>, RuledBy<T>>,
      SpecOf<T>["mode"],
      SpecOf<T>["bare"],
      FormOf<T>
    >
  >;
  /** May be left out. While absent, the field skips its converter and validators. */
  optional<T extends TypeLike>(
    type: T,
  ): Type<Infer<T> | undefined, "optional", SpecOf<T>["bare"], FormOf<T> | undefined>;
  /** `type` or `null`. */
  nullable<T extends TypeLike>(
    type: T,
  ): Type<Infer<T> | null, SpecOf<T>["mode"], SpecOf<T>["bare"], FormOf<T> | null>;
  /** One of these exact values. */
  literal<const T extends [Literal, ...Literal[]]>(
    ...values: T
  ): NoInfer<Type<T[number], "required", never, T[number]>>;
  /** A member of a TypeScript enum, of an `as const` object, or of a list. */
  enum<const T extends readonly Literal[] | Readonly<Record<string, Literal>>>(
    members: T,
  ): Type<MemberOf<T>, "required", never, MemberOf<T>>;
  /** Any one of these types. */
  union<T extends [TypeLike, ...TypeLike[]]>(
    ...types: T
  ): Type<Infer<T[number]>, "required", never, FormOf<T[number]>>;
  /** A union whose data names its member under `key`. Data with an unknown tag is read as `otherwise`. */
  tagged<Key extends string, Members extends TypesByKey, Otherwise extends TypeLike = never>(
    key: Key,
    members: Members,
    options?: { readonly otherwise?: Otherwise | undefined },
  ): NoInfer<
    Type<
      Infer<Members[keyof Members] | Otherwise>,
      "required",
      never,
      TypeForm<"tagged", FormsOf<Members>, Key> | FormOf<Otherwise>
    >
  >;
  /** The first of these types that fits, for unions whose members overlap. */
  firstOf<T extends [TypeLike, ...TypeLike[]]>(
    ...types: T
  ): Type<Infer<T[number]>, "required", never, FormOf<T[number]>>;
  /** A value of the second type, whose data is that of the first. */
  codec<W extends TypeLike, V extends TypeLike>(
    wireType: W,
    valueType: V,
    conversions: NoInfer<{
      readonly read: (data: Infer<W>) => Infer<V>;
      readonly write: (value: Infer<V>) => Infer<W>;
    }>,
  ): Type<Infer<V>, SpecOf<V>["mode"], never, FormOf<W>>;
  /** Whatever a Zod, Valibot, ArkType or other Standard Schema puts out. */
  schema<Output, Input = unknown>(
    schema: StandardSchema<Output, Input>,
  ): NoInfer<Type<Output, "required", never, TypeForm<"schema", Output, Input>>>;
  /** A forward reference. The thunk's result is untyped so that a class can name itself. */
  lazy<T = unknown>(thunk: () => void): NoInfer<Type<T, "required", never, TypeForm<"lazy", T>>>;
  /** A type that the compiler alone knows. Nothing checks it at run time. */
  of<T = unknown>(): NoInfer<Type<T, "required", never, TypeForm<"of", T>>>;
}
