import { brief, isPlainObject, type Many, type Validator } from "@attrs/kernel";
import { firstFailure, raise, report, validatorsIn } from "./outcome";
import { atEntry, atIndex, atKey } from "./places";
import { misuse, ready } from "./ready";

type Duck = Partial<Record<"get" | "entries" | "next" | typeof Symbol.iterator, unknown>> | null | undefined;

function refuse(message: string, value: unknown): never {
  return raise([{ message, got: brief(value) }]);
}

function itemsOf(value: unknown): Iterable<unknown> {
  if (Array.isArray(value)) return value as unknown[];
  if (typeof (value as Duck)?.[Symbol.iterator] !== "function") refuse("must be iterable", value);
  if (typeof (value as Duck)!.next === "function") {
    refuse("must be a collection, not an iterator, which checking would use up", value);
  }
  return value as Iterable<unknown>;
}

function entriesOf(value: unknown): Iterable<readonly [unknown, unknown]> {
  if (isPlainObject(value)) return Object.entries(value);
  const isMap = typeof (value as Duck)?.get === "function" && typeof (value as Duck)!.entries === "function";
  return isMap
    ? (value as Map<unknown, unknown>).entries()
    : refuse("must be a Map or a plain object", value);
}

/**
 * Validates each member of an array, Set or other iterable, after `whole` has passed on the collection.
 * The first member that fails is reported, with its index in the path.
 */
export function deepIterable<Whole extends Iterable<unknown> = Iterable<unknown>>(
  member: NoInfer<Many<Validator<Whole extends Iterable<infer Member> ? Member : never>>>,
  whole?: NoInfer<Many<Validator<Whole>>>,
): Validator<Whole>;
/** Outside a field, the collection's type follows from the validators. */
export function deepIterable<Member, Whole = unknown>(
  member: Many<Validator<Member>>,
  whole?: Many<Validator<Whole>>,
): NoInfer<Validator<Iterable<Member> & Whole>>;
export function deepIterable(member: unknown, collection?: unknown): Validator {
  const members = validatorsIn("deepIterable", member);
  const whole = validatorsIn("deepIterable", collection);
  if (!members.length) misuse("deepIterable", "a validator for the members", member);
  const test: Validator = (value, field, self) => {
    let failure = firstFailure(whole, value, field, self);
    if (failure) return report(failure);
    let index = 0;
    for (const item of itemsOf(value)) {
      failure = firstFailure(members, item, field, self);
      if (failure) return report(failure, atIndex(index));
      index++;
    }
    return true;
  };
  return ready(test, undefined, { kind: "deepIterable", keys: [], members, whole });
}

/**
 * Validates each key and value of a Map or plain object, after `whole` has passed on the mapping. Pass
 * `undefined` to leave keys or values unchecked. The first entry that fails is reported, with its key.
 */
export function deepMapping<
  Whole extends object = ReadonlyMap<unknown, unknown> | Readonly<Record<string, unknown>>,
>(
  key: NoInfer<Many<Validator<Whole extends ReadonlyMap<infer Key, unknown> ? Key : string>>>,
  value?: NoInfer<
    Many<Validator<Whole extends ReadonlyMap<unknown, infer Value> ? Value : Whole[keyof Whole]>>
  >,
  whole?: NoInfer<Many<Validator<Whole>>>,
): Validator<Whole>;
/** Outside a field, the mapping's type follows from the validators. */
export function deepMapping<Key = unknown, Value = unknown, Whole = unknown>(
  key: Many<Validator<Key>>,
  value?: Many<Validator<Value>>,
  whole?: Many<Validator<Whole>>,
): NoInfer<Validator<(ReadonlyMap<Key, Value> | Readonly<Record<string, Value>>) & Whole>>;
export function deepMapping(key: unknown, member?: unknown, mapping?: unknown): Validator {
  const keys = validatorsIn("deepMapping", key);
  const members = validatorsIn("deepMapping", member);
  const whole = validatorsIn("deepMapping", mapping);
  if (!keys.length && !members.length) misuse("deepMapping", "a validator for the keys or the values", key);
  const test: Validator = (value, field, self) => {
    let failure = firstFailure(whole, value, field, self);
    if (failure) return report(failure);
    let index = 0;
    for (const [name, item] of entriesOf(value)) {
      failure = firstFailure(keys, name, field, self);
      if (failure) return report(failure, atKey(name, index, field));
      failure = firstFailure(members, item, field, self);
      if (failure) return report(failure, atEntry(name, index, field));
      index++;
    }
    return true;
  };
  return ready(test, undefined, { kind: "deepMapping", keys, members, whole });
}
