import { isFunction, isPlainObject } from "../runtime/objects";
import { isType } from "../types/descriptors";

/** What someone should have written who wrote this in place of a type. inference/mistakes.ts tells the compiler. */
export function remedyFor(written: unknown): string {
  const parts = (Object(written) as { of?: unknown[] }).of;
  // A descriptor from `t` with a mistake inside it.
  if (Array.isArray(parts)) return remedyFor(parts.find((part) => !isType(part)));
  if (written === undefined || written === null) return "t.lazy(() => Class) for a class defined later";
  if ("~standard" in Object(written)) return "t.schema(schema)";
  if (isFunction(written)) return "t.lazy(() => Class) or field(Type, { converter })";
  if (Array.isArray(written)) return "t.array(Type) or t.tuple(A, B)";
  if (!isPlainObject(written)) return "field(Type, { default: value }) or t.literal(value)";
  if ("type" in written || "default" in written) return "field(Type, { ...options })";
  return Object.values(written).every((value) => Object(value) !== value)
    ? "t.enum(Enum)"
    : "t.object({ ... })";
}
