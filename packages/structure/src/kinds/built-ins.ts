import type { Class } from "@attrs/kernel";

const NAMES = ["String", "Number", "Boolean", "BigInt", "Date", "Array", "Set", "Map", "Object"] as const;

export type BuiltInName = (typeof NAMES)[number];

/**
 * Which of the language's classes this is, also if it is another realm's, or fake timers have replaced the
 * global Date. Only its text tells another realm's class from a user's namesake. One that is not recognised
 * takes nothing but its own instances.
 */
export function builtInName(Class: Class): BuiltInName | undefined {
  if (Class === Date) return "Date";
  const name = NAMES.find((each) => each === Class.name);
  const isBuiltIn =
    name &&
    (Class === globalThis[name] ||
      /^function \w+\(\) \{\s+\[native code\]/.test(Function.prototype.toString.call(Class)));
  return isBuiltIn ? name : undefined;
}
