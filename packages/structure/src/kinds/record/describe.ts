import { constrain } from "../../json-schema/constrain";
import type { Document } from "../../json-schema/document";
import { inner, type Validators } from "../../json-schema/rules";
import type { JsonSchema, Node } from "../../model/nodes";
import { faceOf } from "../../model/outline";
import { nodeOf } from "../nodes";
import { literalsOf } from "../union/choices";

export function recordOf(names: JsonSchema, values: JsonSchema): JsonSchema {
  const isAnyString = Object.keys(names).join() === "type";
  return { type: "object", ...(isAnyString ? {} : { propertyNames: names }), additionalProperties: values };
}

/** An object's keys are text, whatever they stand for. */
function describeKeys(key: Node, validators: Validators, document: Document): JsonSchema {
  const { kind } = faceOf(key);
  const literals = literalsOf(key);
  if (literals) return { type: "string", enum: literals.map(String) };
  if (kind === "int") return { type: "string", pattern: "^-?[0-9]+$" };
  if (kind === "number") return { type: "string", pattern: "^-?[0-9]+(\\.[0-9]+)?(e[+-][0-9]+)?$" };
  return kind === "string" ? document.describe(key, validators) : { type: "string" };
}

export function describeRecord(node: Node, validators: Validators, document: Document): JsonSchema {
  const [item, key = nodeOf(String, node.context)] = node.parts;
  const names = describeKeys(key, inner(validators, "deepMapping", "keys"), document);
  const values = document.describe(item!, inner(validators, "deepMapping", "members"));
  return constrain(recordOf(names, values), node, validators, document);
}
