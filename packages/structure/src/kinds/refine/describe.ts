import type { Document } from "../../json-schema/document";
import type { Validators } from "../../json-schema/rules";
import type { JsonSchema } from "../../model/nodes";
import type { RefineNode } from "./node";

export function describeRefined(
  { type, face }: RefineNode,
  validators: Validators,
  document: Document,
): JsonSchema {
  return document.describe(face, [...(type.validators as Validators), ...validators]);
}
