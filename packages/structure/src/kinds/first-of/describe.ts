import { anyOf } from "../../json-schema/combine";
import type { Document } from "../../json-schema/document";
import type { Validators } from "../../json-schema/rules";
import type { JsonSchema, Node } from "../../model/nodes";

export function describeFirstOf({ parts }: Node, validators: Validators, document: Document): JsonSchema {
  return anyOf(parts.map((member) => document.describe(member, validators)));
}
