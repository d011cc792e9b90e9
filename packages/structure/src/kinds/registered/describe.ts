import { transplant, type Document } from "../../json-schema/document";
import type { Validators } from "../../json-schema/rules";
import { nameOf } from "../../model/expectation";
import type { JsonSchema } from "../../model/nodes";
import type { RegisteredNode } from "./node";

export function describeRegistered(
  node: RegisteredNode,
  validators: Validators,
  document: Document,
): JsonSchema {
  const { structure, jsonSchema } = node.hooks;
  if (jsonSchema) return document.refer(node, nameOf(node), (pointer) => transplant(jsonSchema, pointer));
  const isBuiltIn = document.io === "output" ? !node.hooks.unstructure : !structure;
  return isBuiltIn ? document.describe(node.base, validators) : {};
}
