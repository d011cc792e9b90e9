import { anyOf } from "../../json-schema/combine";
import { constrain } from "../../json-schema/constrain";
import type { Document } from "../../json-schema/document";
import { inner, type Validators } from "../../json-schema/rules";
import type { JsonSchema, Node } from "../../model/nodes";
import { tupleOf } from "../list/describe";
import { recordOf } from "../record/describe";
import { takesObject } from "./node";

function describeEntry(
  { parts: [key, item] }: Node,
  validators: Validators,
  document: Document,
): [JsonSchema, JsonSchema] {
  return [
    document.describe(key!, inner(validators, "deepMapping", "keys")),
    document.describe(item!, inner(validators, "deepMapping", "members")),
  ];
}

/** A Map as a list of pairs: its only form in a union that sends objects to another member. */
export function describePairs(node: Node, validators: Validators, document: Document): JsonSchema {
  const items = tupleOf(describeEntry(node, validators, document), document);
  return constrain({ type: "array", items }, node, validators, document);
}

export function describeMap(node: Node, validators: Validators, document: Document): JsonSchema {
  const pairs = describePairs(node, validators, document);
  if (!takesObject(node, false)) return pairs;
  const object = recordOf(...describeEntry(node, validators, document));
  return anyOf([pairs, constrain(object, { ...node, kind: "record", parts: [node] }, validators, document)]);
}
