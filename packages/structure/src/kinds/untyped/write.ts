import { definitionOf, isPlainObject, type Class, type RuntimeType } from "@attrs/kernel";
import { isDate, isMap, isSet } from "../../model/data";
import { refuse } from "../../model/failure";
import type { Context, Node, Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { textFormOf } from "../../text-forms";
import { noWireForm } from "../foreign/write";
import { nodeOf } from "../nodes";
import { writeScalar } from "../scalar/write";
import { BY_CLASS } from "./node";

/** The class that decides how a value is written when nothing else does. */
function classOf(value: unknown, { hooks }: Context): unknown {
  if (typeof value === "string") return String;
  if (typeof value === "number") return Number;
  if (typeof value === "boolean") return Boolean;
  if (typeof value === "bigint") return BigInt;
  if (typeof value !== "object") return undefined;
  if (definitionOf(value)) return value!.constructor;
  const classes: Class[] = [];
  for (let level: unknown = Object.getPrototypeOf(value); level; level = Object.getPrototypeOf(level)) {
    const { constructor } = level;
    if (typeof constructor === "function" && constructor !== Object) classes.push(constructor as Class);
  }
  return classes.find((Class) => hooks.has(Class)) ?? (isDate(value) ? Date : classes.find(textFormOf));
}

export function untypedWriter({ type, context }: Node, { walkOf }: Builder): Walk {
  const writerOf = (each: unknown): Walk => walkOf(nodeOf(each as RuntimeType, context));
  const array = writerOf({ kind: "array", of: [type] });
  const record = writerOf({ kind: "record", of: [type] });
  const byClass = type === BY_CLASS && {
    set: writerOf({ kind: "set", of: [type] }),
    map: writerOf({ kind: "map", of: [type, type] }),
  };
  return (value, depth) => {
    if (value === null || value === undefined) return value;
    if (Array.isArray(value)) return array(value, depth);
    if (isPlainObject(value)) return record(value, depth);
    if (!byClass) {
      if (typeof value === "string" || typeof value === "number" || typeof value === "boolean")
        return writeScalar(value);
      return refuse("unwritable", "must be JSON data, since it has no type to be read back by", value);
    }
    const Class = classOf(value, context);
    if (Class) return writerOf(Class)(value, depth);
    if (isSet(value)) return byClass.set(value, depth);
    return isMap(value) ? byClass.map(value, depth) : noWireForm(value);
  };
}
