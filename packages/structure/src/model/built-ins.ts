import type { Class } from "@attrs/kernel";

const KINDS = {
  String: "string",
  Number: "number",
  Boolean: "boolean",
  BigInt: "bigint",
  Date: "date",
  Array: "array",
  Set: "set",
  Map: "map",
  Object: "record",
} as const;

/** Which built-in class this is, also if it is another realm's, or fake timers have replaced the global Date. */
export function builtInKind(Class: Class): (typeof KINDS)[keyof typeof KINDS] | undefined {
  if (Class === Date) return "date";
  const { name } = Class;
  if (!Object.hasOwn(KINDS, name)) return undefined;
  const isBuiltIn =
    Class === (globalThis as Record<string, unknown>)[name] ||
    /^function \w+\(\) \{\s+\[native code\]/.test(Function.prototype.toString.call(Class));
  return isBuiltIn ? KINDS[name as keyof typeof KINDS] : undefined;
}
