import { DefinitionError } from "../errors/errors";
import { brief } from "../repr/repr";
import { brandOf, defineHidden, isFunction, isRecord } from "../runtime/objects";
import { BRAND } from "../runtime/symbols";
import { isType, type Literal, type RuntimeType, type StandardSchema } from "./descriptors";
import type { Infer, SpecOf, Type, TypeLike } from "../inference/specs";

/** The builders on {@link t}. */
export interface TypeBuilders {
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
  /** Whatever a Zod, Valibot, ArkType or other Standard Schema puts out. */
  schema<Output>(schema: StandardSchema<Output>): NoInfer<Type<Output>>;
  /** A forward reference. The thunk's result is untyped so that a class can name itself. */
  lazy<T = unknown>(thunk: () => void): NoInfer<Type<T>>;
  /** A type that the compiler alone knows. Nothing checks it at run time. */
  of<T = unknown>(): NoInfer<Type<T>>;
}

function refuse(kind: string, expected: string, got: unknown): never {
  throw new DefinitionError(`t.${kind}() takes ${expected} (got ${brief(got)})`);
}

// Returns `never` because each builder's real result type comes from the phantom that TypeBuilders declares.
function descriptor(kind: string, content?: object, brand = "type"): never {
  const type = { kind, ...content };
  defineHidden(type, BRAND, brand);
  return Object.freeze(type) as never;
}

// A bad type inside is reported when a class uses the container, where the error can name the field.
function container(kind: string, of: unknown[], count = of.length): never {
  if (of.length !== count) refuse(kind, count === 1 ? "one type" : "a key type and a value type", of);
  const isOptional = kind === "optional" || (kind === "nullable" && brandOf(of[0]) === "optional type");
  const brand = !of.every(isType) ? "broken" : isOptional ? "optional type" : "type";
  return descriptor(kind, { of: Object.freeze(of) }, brand);
}

function choice(kind: string, values: unknown[]): never {
  const isPrimitive = (value: unknown): boolean => Object(value) !== value && typeof value !== "symbol";
  if (!values.length || !values.every(isPrimitive)) refuse(kind, "one or more primitive values", values);
  return descriptor(kind, { values: Object.freeze([...new Set(values)]) });
}

function enumValues(members: unknown): unknown[] {
  if (Array.isArray(members)) return members;
  if (!isRecord(members)) refuse("enum", "an enum, an object or a list", members);
  // A numeric enum also maps each number back to its name.
  const isReverse = (key: string, value: unknown): boolean =>
    typeof value === "string" && typeof members[value] === "number" && String(members[value]) === key;
  return Object.entries(members).flatMap(([key, value]) => (isReverse(key, value) ? [] : [value]));
}

function lazy(thunk: () => unknown): never {
  if (!isFunction(thunk) || /^class\b/.test(String(thunk))) refuse("lazy", "a function: () => Class", thunk);
  let resolved: unknown;
  const resolve = (): RuntimeType => {
    resolved ??= thunk();
    return isType(resolved) ? resolved : refuse("lazy", "a function that returns a type", resolved);
  };
  return descriptor("lazy", { resolve });
}

/** Describes types that have no class. A descriptor is inert until `checkTypes()` or `structure` reads it. */
export const t: TypeBuilders = {
  array: (...of) => container("array", of, 1),
  tuple: (...of) => container("tuple", of),
  set: (...of) => container("set", of, 1),
  map: (...of) => container("map", of, 2),
  record: (...of) => container("record", of, 1),
  optional: (...of) => container("optional", of, 1),
  nullable: (...of) => container("nullable", of, 1),
  literal: (...values) => choice("literal", values),
  enum: (members) => choice("enum", enumValues(members)),
  union: (...of) => (of.length ? container("union", of) : refuse("union", "one or more types", of)),
  schema: (schema) =>
    schema?.["~standard"] ? descriptor("schema", { schema }) : refuse("schema", "a Standard Schema", schema),
  lazy,
  of: () => descriptor("of"),
};
