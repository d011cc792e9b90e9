import { isOfKind } from "../model/check";
import { mismatch } from "../model/expectation";
import { Failure, refuse } from "../model/failure";
import type { Node, RegisteredNode, Walk } from "../model/nodes";
import { callHook, remembered, type WalkOf } from "../model/walks";
import { collectionWriter } from "./collections";
import { instanceWriter } from "./instance";
import { scalarWriter } from "./scalars";
import { schemaWriter } from "./schema";
import { unionWriter } from "./union";
import { noWireForm, untypedNode, untypedWriter } from "./untyped";

function hookWriter({ hooks: { unstructure }, base, context }: RegisteredNode): Walk {
  if (!unstructure) return writerOf(base);
  const writeJson = writerOf(untypedNode("unknown", context));
  return (value, depth) => {
    if (!isOfKind(base, value)) return mismatch(base, value, "value");
    const data = callHook(unstructure, value, depth);
    if (data === undefined) return refuse("has an unstructure hook that returned nothing", value);
    return data instanceof Failure ? data : writeJson(data, depth);
  };
}

function makeWriter(node: Node): Walk {
  switch (node.kind) {
    case "class":
      return instanceWriter(node, writerOf);
    case "array":
    case "set":
    case "record":
    case "map":
    case "tuple":
      return collectionWriter(node, writerOf);
    case "union":
      return unionWriter(node, writerOf);
    case "registered":
      return hookWriter(node);
    case "schema":
      return schemaWriter(node, writerOf(untypedNode("any", node.context)));
    case "foreign":
      return (value) => (value instanceof node.Class ? noWireForm(value) : mismatch(node, value, "value"));
    case "unknown":
    case "any":
      return untypedWriter(node, writerOf);
    default:
      return scalarWriter(node);
  }
}

/** The walk that turns a value of a type into JSON data. */
export const writerOf: WalkOf = /* @__PURE__ */ remembered("write", makeWriter);
