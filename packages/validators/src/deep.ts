import { brief, isPlainObject, type Many, type Validator } from "@attrs/kernel";
import { compound, judgeOfAll, placed, refusal, validatorsIn, type Failure, type Judge } from "./judges";
import { at, atEntry, atKey } from "./places";
import { misuse } from "./ready";

function refuse(message: string, value: unknown): Failure {
  return refusal(() => [{ message, got: brief(value) }]);
}

function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[name] === "function";
}

function eachItem(member: Judge): Judge {
  return (value, field, self) => {
    const isArray = Array.isArray(value);
    if (!isArray && !hasMethod(value, Symbol.iterator)) return refuse("must be iterable", value);
    if (!isArray && hasMethod(value, "next")) {
      return refuse("must be a collection, not an iterator, which checking would use up", value);
    }
    // One loop over arrays alone stays fast, whatever other collections a program has.
    const items = isArray ? (value as unknown[]) : [...(value as Iterable<unknown>)];
    for (let index = 0; index < items.length; index++) {
      const failure = member(items[index], field, self);
      if (failure) return placed(failure, at(index));
    }
    return undefined;
  };
}

function eachEntry(key: Judge, member: Judge): Judge {
  return (value, field, self) => {
    const isPlain = isPlainObject(value);
    if (!isPlain && !(hasMethod(value, "get") && hasMethod(value, "entries"))) {
      return refuse("must be a Map or a plain object", value);
    }
    let index = 0;
    for (const [name, item] of isPlain ? Object.entries(value) : (value as Map<unknown, unknown>).entries()) {
      const ofKey = key(name, field, self);
      const failure = ofKey ?? member(item, field, self);
      if (failure) return placed(failure, (ofKey ? atKey : atEntry)(name, index, field));
      index++;
    }
    return undefined;
  };
}

function after(whole: readonly Validator<never>[], parts: Judge): Judge {
  const first = judgeOfAll(whole);
  return whole.length
    ? (value, field, self) => first(value, field, self) ?? parts(value, field, self)
    : parts;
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
  return compound(after(whole, eachItem(judgeOfAll(members))), undefined, {
    kind: "deepIterable",
    keys: [],
    members,
    whole,
  });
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
  return compound(after(whole, eachEntry(judgeOfAll(keys), judgeOfAll(members))), undefined, {
    kind: "deepMapping",
    keys,
    members,
    whole,
  });
}
