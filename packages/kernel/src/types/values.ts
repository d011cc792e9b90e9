import type { Field } from "../fields/field-types";
import type { Flat } from "../inference/arguments";
import type { Infer, SpecOf, TypeLike } from "../inference/specs";
import type { Self } from "../runtime/objects";

/** The members of a `t.object` or a `t.tagged`. */
export type TypesByKey = Readonly<Record<string, TypeLike>>;

/** The keys of a `t.object` that may be absent. */
export type OptionalKeys<Members, Key extends keyof Members = keyof Members> = Key extends unknown
  ? SpecOf<Members[Key]>["mode"] extends "optional"
    ? Key
    : never
  : never;

/** The values of a `t.object`. */
export type ObjectOf<Members, Spare extends keyof Members = OptionalKeys<Members>> = Flat<
  { -readonly [Key in keyof Members as Exclude<Key, Spare>]: Infer<Members[Key]> } & {
    -readonly [Key in keyof Members as Extract<Key, Spare>]?: Infer<Members[Key]>;
  }
>;

/** The values of a `t.record`. Keys that can be listed may be absent. */
export type RecordOf<Key, Value> = [Key] extends [string | number]
  ? Record<never, never> extends Record<Key, Value>
    ? Record<Key, Value>
    : { [Each in Key]?: Value }
  : Record<string, Value>;

/** The readonly form of a collection. What it holds stays as it is. */
export type ReadonlyOf<Value> =
  Value extends Map<infer Key, infer Item>
    ? ReadonlyMap<Key, Item>
    : Value extends Set<infer Item>
      ? ReadonlySet<Item>
      : Value extends readonly unknown[] | Record<string, unknown>
        ? Readonly<Value>
        : Value;

/** The members of an enum, an object or a list. */
export type MemberOf<T> = T extends readonly unknown[] ? T[number] : T[Extract<keyof T, string>];

/** What the rules of a `t.refine` see: they are skipped while an optional value is absent. */
export type RuledBy<T> = SpecOf<T>["mode"] extends "optional" ? Exclude<Infer<T>, undefined> : Infer<T>;

/** A rule that is a type guard. */
export type Guard<Value, Narrow> = (
  value: Value,
  field: Field,
  self: Self,
) => value is Narrow & NoInfer<Value>;

/** A value that has passed a guard. With no guard, `Narrow` is `unknown`. */
export type Narrowed<Value, Narrow> = [Narrow] extends [Value] ? Narrow : Value & Narrow;
