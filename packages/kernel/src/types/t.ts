import { isFunction, isRecord, listOf } from "../runtime/objects";
import { isClassSyntax } from "../runtime/source-text";
import type { TypeBuilders } from "./builders";
import { isType, type RuntimeType } from "./descriptors";
import { object, record, tagged } from "./keyed";
import { descriptor, isOptional, refuse } from "./make";

function container(kind: string, of: unknown[], count = of.length, mayBeAbsent = false): never {
  if (of.length !== count) refuse(kind, count === 1 ? "one type" : "a key type and a value type", of);
  return descriptor(kind, { of }, of, mayBeAbsent);
}

function alternatives(kind: string, of: unknown[]): never {
  return of.length ? container(kind, of) : refuse(kind, "one or more types", of);
}

function choice(kind: string, values: unknown[]): never {
  const isPrimitive = (value: unknown): boolean => Object(value) !== value && typeof value !== "symbol";
  if (!values.length || !values.every(isPrimitive)) refuse(kind, "one or more primitive values", values);
  return descriptor(kind, { values: [...new Set(values)] });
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
  if (!isFunction(thunk) || isClassSyntax(thunk)) refuse("lazy", "a function: () => Class", thunk);
  let resolved: unknown;
  const resolve = (): RuntimeType => {
    resolved ??= thunk();
    return isType(resolved) ? resolved : refuse("lazy", "a function that returns a type", resolved);
  };
  return descriptor("lazy", { resolve });
}

function refine(type: unknown, ...rules: unknown[]): never {
  const validators = listOf(rules);
  if (!validators.length || !validators.every(isFunction)) {
    refuse("refine", "a type and one or more validator functions", rules);
  }
  return descriptor(
    "refine",
    { of: [type], validators, isOptional: isOptional(type) },
    [type],
    isOptional(type),
  );
}

function codec(wireType: unknown, valueType: unknown, conversions: unknown): never {
  const { read, write } = Object(conversions) as Record<string, unknown>;
  if (!isFunction(read) || !isFunction(write)) {
    refuse("codec", "a wire type, a value type and the functions { read, write }", conversions);
  }
  const of = [wireType, valueType];
  return descriptor("codec", { of, read, write }, of, isOptional(valueType));
}

/** Describes types that have no class. A descriptor is inert until `checkTypes()` or `structure` reads it. */
export const t: TypeBuilders = {
  int: /* @__PURE__ */ descriptor("int"),
  array: (...of) => container("array", of, 1),
  tuple: (...of) => container("tuple", of),
  set: (...of) => container("set", of, 1),
  map: (...of) => container("map", of, 2),
  record,
  object,
  readonly: (...of) => (of.length === 1 && isType(of[0]) ? (of[0] as never) : container("readonly", of, 1)),
  refine,
  optional: (...of) => container("optional", of, 1, true),
  nullable: (...of) => container("nullable", of, 1, isOptional(of[0])),
  literal: (...values) => choice("literal", values),
  enum: (members) => choice("enum", enumValues(members)),
  union: (...of) => alternatives("union", of),
  tagged,
  firstOf: (...of) => alternatives("firstOf", of),
  codec,
  schema: (schema) =>
    schema?.["~standard"] ? descriptor("schema", { schema }) : refuse("schema", "a Standard Schema", schema),
  lazy,
  of: () => descriptor("of"),
};
