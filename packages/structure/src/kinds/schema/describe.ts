import { DefinitionError } from "@attrs/kernel";
import { selfDescription } from "../../json-schema/constrain";
import { transplant, type Document } from "../../json-schema/document";
import type { Validators } from "../../json-schema/rules";
import type { JsonSchema } from "../../model/nodes";
import type { SchemaNode } from "./node";

export function describeSchema(node: SchemaNode, _: Validators, document: Document): JsonSchema {
  try {
    const schema = selfDescription(node.schema, document.io ?? "input", document);
    return schema ? document.refer(node, "Schema", (pointer) => transplant(schema, pointer)) : {};
  } catch (cause) {
    // No library can say what a user's transform puts out, and that must not make a whole class indescribable.
    if (document.io === "output") return {};
    const { vendor } = node.schema["~standard"];
    throw new DefinitionError(`a ${vendor} schema has no JSON Schema: ${String((cause as Error).message)}`, {
      cause,
    });
  }
}
