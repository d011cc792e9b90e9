import { definitionOf, isPlainObject, type RuntimeType } from "@attrs/kernel";
import { isDate, isMap, isSet } from "../model/data";
import { refuse } from "../model/failure";
import type { Context, Node, UntypedNode, Walk } from "../model/nodes";
import { nodeOf } from "../model/resolve";
import type { WalkOf } from "../model/walks";
import { writeScalar } from "./scalars";

/** The class that decides how a value is written when nothing else does. */
function classOf(value: unknown, { hooks }: Context): unknown {
  if (typeof value === "string") return String;
  if (typeof value === "number") return Number;
  if (typeof value === "boolean") return Boolean;
  if (typeof value === "bigint") return BigInt;
  if (typeof value !== "object") return undefined;
  if (definitionOf(value)) return value!.constructor;
  for (let level: unknown = Object.getPrototypeOf(value); level; level = Object.getPrototypeOf(level)) {
    const { constructor } = level;
    if (constructor !== Object && hooks.has(constructor)) return constructor;
  }
  return isDate(value) ? Date : undefined;
}

export function untypedWriter(node: UntypedNode, writerOf: WalkOf): Walk {
  const { context } = node;
  const container = (kind: string): Walk => writerOf({ kind, context, key: node, item: node } as Node);
  const [array, record, set, map] = ["array", "record", "set", "map"].map(container) as [
    Walk,
    Walk,
    Walk,
    Walk,
  ];
  return (value, depth) => {
    if (value === null || value === undefined) return value;
    if (Array.isArray(value)) return array(value, depth);
    if (isPlainObject(value)) return record(value, depth);
    if (node.kind === "unknown") {
      if (typeof value === "string" || typeof value === "number" || typeof value === "boolean")
        return writeScalar(value);
      return refuse("must be JSON data, since it has no type to be read back by", value);
    }
    const Class = classOf(value, context);
    if (Class) return writerOf(nodeOf(Class as RuntimeType, context))(value, depth);
    if (isSet(value)) return set(value, depth);
    return isMap(value) ? map(value, depth) : noWireForm(value);
  };
}

export function noWireForm(value: unknown): unknown {
  return refuse(
    `has no wire form${typeof value === "object" ? ": register its class with a codec" : ""}`,
    value,
  );
}

/** The nodes for values without a type, which no descriptor stands for. */
export function untypedNode(kind: UntypedNode["kind"], context: Context): Node {
  return (context.untyped[kind] ??= { kind, context });
}
