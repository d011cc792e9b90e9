import { constrain } from "../../json-schema/constrain";
import type { Document } from "../../json-schema/document";
import type { Validators } from "../../json-schema/rules";
import type { JsonSchema, Node } from "../../model/nodes";
import { BIGINT_PATTERN } from "./text";

export function describePrimitive(node: Node, validators: Validators, document: Document): JsonSchema {
  return constrain({ type: node.kind === "int" ? "integer" : node.kind }, node, validators, document);
}

export function describeBigInt(node: Node, validators: Validators, document: Document): JsonSchema {
  return constrain({ type: "string", pattern: BIGINT_PATTERN }, node, validators, document);
}

export function describeDate(): JsonSchema {
  return { type: "string", format: "date-time" };
}
