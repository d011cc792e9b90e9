import type { StandardSchema } from "@attrs/kernel";
import type { Node, Traits, TypeOf } from "../../model/nodes";

interface SchemaTraits extends Traits {
  readonly schema: StandardSchema;
}

export type SchemaNode = Node & SchemaTraits;

export function schemaNode({ schema }: TypeOf<"schema">): SchemaTraits {
  return { kind: "schema", form: "opaque", parts: [], schema, wanted: () => ["what its schema takes"] };
}

/** The schema that gets a type's data, if one gets all of it but `null`. It may also stand in for absent data. */
export function soleSchemaOf(node: Node): SchemaNode | undefined {
  if (node.kind === "schema") return node as SchemaNode;
  const isWrapper = node.kind === "refine" || (node.kind === "union" && node.parts.length === 1);
  return isWrapper ? soleSchemaOf(node.parts[0]!) : undefined;
}
