import { isType, tagOf, typeName, type Class, type Validator } from "@attrs/kernel";
import { misuse, ready } from "./ready";

type AnyClass = Class<unknown> | BigIntConstructor | SymbolConstructor;

/** A fresh test for the values of a class. Wrapper classes stand for their primitives. */
export function testFor(type: AnyClass): (value: unknown) => boolean {
  if (type === String) return (value) => typeof value === "string";
  if (type === Number) return (value) => typeof value === "number";
  if (type === Boolean) return (value) => typeof value === "boolean";
  if (type === BigInt) return (value) => typeof value === "bigint";
  if (type === Symbol) return (value) => typeof value === "symbol";
  if (type === Function) return (value) => typeof value === "function";
  if (type === Object) return (value) => Object(value) === value;
  if (type === Array) return (value) => Array.isArray(value);
  const { name } = type;
  // A Date or Map from another realm is no instance of this realm's class, but it has the same tag.
  const isBuiltIn = (globalThis as Record<string, unknown>)[name] === type;
  return isBuiltIn
    ? (value) => value instanceof type || tagOf(value) === name
    : (value) => value instanceof type;
}

/** Demands an instance of any of the classes. `Number`, `String` and the like match the primitives. */
export function instanceOf(...types: [AnyClass, ...AnyClass[]]): Validator {
  if (!types.length) misuse("instanceOf", "one or more classes", types);
  for (const type of types) {
    if (typeof type === "function" && isType(type)) continue;
    misuse("instanceOf", isType(type) ? "classes; for a type from t, use checkTypes()" : "classes", type);
  }
  const tests = types.map(testFor);
  const validator = ready(
    tests.reduce((earlier, test) => (value) => earlier(value) || test(value)),
    `must be of type ${types.map((type) => typeName(type as Class)).join(" | ")}`,
  );
  return Object.assign(validator, { code: "type" });
}

/** Demands a function. */
export function isCallable(): Validator {
  return ready((value) => typeof value === "function", "must be a function");
}
