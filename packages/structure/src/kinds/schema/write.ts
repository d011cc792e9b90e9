import { isPlainObject, tagOf, type Class } from "@attrs/kernel";
import { Failure, refuse } from "../../model/failure";
import type { Members, Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { textFormOf } from "../../text-forms";
import { nodeOf } from "../nodes";
import { BY_CLASS } from "../untyped/node";
import type { SchemaNode } from "./node";
import { runSchema } from "./run";

/** Whether two values are the same all through. The first has been written, so it is not too deep. */
function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const tag = tagOf(a);
  if (tag !== tagOf(b) || (isPlainObject(a) ? !isPlainObject(b) : a.constructor !== b.constructor))
    return false;
  if (tag === "Date") return Number(a) === Number(b);
  if (tag === "Set" || tag === "Map") return isSame([...(a as Set<unknown>)], [...(b as Set<unknown>)]);
  // A URL or a Temporal value has no keys to compare.
  const form = tag === "Object" ? undefined : textFormOf(a.constructor as Class);
  if (form) return form.write(a) === form.write(b);
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => isSame((a as Members)[key], (b as Members)[key]))
  );
}

/** A Standard Schema has no way back, so its output is written only if the schema makes the same of that. */
export function schemaWriter({ schema, context }: SchemaNode, { walkOf }: Builder): Walk {
  const writeAny = walkOf(nodeOf(BY_CLASS, context));
  return (value, depth) => {
    const data = writeAny(value, depth);
    if (data instanceof Failure) return data;
    const again = runSchema(schema, data);
    return !(again instanceof Failure) && isSame(value, again)
      ? data
      : refuse("unwritable", "would not be read back by its schema", value);
  };
}
