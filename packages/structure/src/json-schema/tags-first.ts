import type { JsonSchema } from "../model/nodes";
import { follow, recursiveReferences } from "./references";
import { rewrite } from "./subschemas";

function isTag([, schema]: [string, unknown]): boolean {
  return "const" in Object(schema) || "enum" in Object(schema);
}

function withTagsFirst(schema: JsonSchema): JsonSchema {
  if (!schema.properties) return schema;
  const entries = Object.entries(schema.properties);
  return { ...schema, properties: Object.fromEntries([...entries.filter(isTag), ...entries]) };
}

/**
 * Moves the tags of recursive types ahead of their other properties. A validator such as Ajv checks
 * properties in order, so with a tag last it would check a whole subtree once for each member of a union.
 */
export function putTagsFirst(document: JsonSchema): void {
  for (const reference of recursiveReferences(document)) {
    const schema = follow(document, reference)!;
    const { $defs, definitions, ...own } = schema;
    Object.assign(schema, rewrite(own, withTagsFirst));
  }
}
