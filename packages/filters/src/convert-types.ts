import type { Field, Flat, Self, Values } from "@attrs/kernel";
import type { Filter } from "./filters";

/**
 * Replaces a value. It gets each field's value, before that is looked into; and, with no field or instance,
 * each member of a collection that is not itself a collection or an instance.
 */
export type ValueSerializer = (value: unknown, field: Field | undefined, instance: Self) => unknown;

/** The options that `asDict` and `asTuple` share. */
export interface ConvertOptions {
  /** `false` leaves the fields' values as they are. */
  readonly recurse?: boolean | undefined;
  readonly filter?: Filter | undefined;
  readonly valueSerializer?: ValueSerializer | undefined;
  /** Copy a Set or Map to one of its own class, not to an array or an object. */
  readonly retainCollectionTypes?: boolean | undefined;
}

/** The options of `asDict`. */
export interface AsDictOptions<Result = unknown> extends ConvertOptions {
  /** Makes each dictionary in place of `Object.fromEntries`: `(entries) => new Map(entries)`. */
  readonly dictFactory?: ((entries: [string, unknown][]) => Result) | undefined;
}

/** The options of `asTuple`. */
export interface AsTupleOptions<Result = unknown> extends ConvertOptions {
  /** Makes what stands for each instance, from the array of its values. */
  readonly tupleFactory?: ((values: unknown[]) => Result) | undefined;
}

/** What `asDict` makes of a value inside an instance. A Map with no entries has no key to tell it by. */
export type Plain<Value> = Value extends string | number | boolean | bigint | symbol | null | undefined
  ? Value
  : "~attrs" extends keyof Value
    ? string extends keyof Value
      ? { -readonly [Key in keyof Value]: Plain<Value[Key]> }
      : Dict<Value>
    : Value extends readonly unknown[]
      ? { -readonly [Index in keyof Value]: Plain<Value[Index]> }
      : Value extends ReadonlyMap<infer Key, infer Member>
        ? [Key] extends [string]
          ? Record<string, Plain<Member>>
          : | [Plain<Key>, Plain<Member>][]
            | Record<string, [Extract<Key, string>] extends [never] ? never : Plain<Member>>
        : Value extends ReadonlySet<infer Member>
          ? Plain<Member>[]
          : Value extends Record<string, unknown>
            ? { -readonly [Key in keyof Value]: Plain<Value[Key]> }
            : Value;

/** What `asDict` makes of an instance, given no options. */
export type Dict<Instance> = Flat<{
  -readonly [Name in keyof Values<Instance>]: Plain<Values<Instance>[Name]>;
}>;
