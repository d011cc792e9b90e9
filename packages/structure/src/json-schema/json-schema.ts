import { describeKind } from "../kinds/describers";
import type { JsonSchema, Node } from "../model/nodes";
import { writeDocument } from "./document";
import { toOpenApi, type Home } from "./openapi";
import type { View } from "./options";
import { putTagsFirst } from "./tags-first";

/** @param home - Where an OpenAPI schema keeps its recursive parts. */
export function jsonSchemaOf(node: Node, view: View, home: Home): JsonSchema {
  const document = writeDocument(node, view, describeKind);
  putTagsFirst(document);
  return view.target === "openapi-3.0" ? toOpenApi(document, home) : document;
}
