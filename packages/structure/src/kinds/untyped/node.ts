import type { RuntimeType } from "@attrs/kernel";
import type { Traits } from "../../model/nodes";

/** The type of a value that has none. It is read as it is, and written only if it is JSON data. */
export const UNTYPED = { kind: "of" } as RuntimeType;

/** Like {@link UNTYPED}, but each value is written by its own class. */
export const BY_CLASS = { kind: "of" } as RuntimeType;

export function untypedNode(): Traits {
  return { kind: "unknown", form: "anything", parts: [], wanted: () => ["any value"] };
}
