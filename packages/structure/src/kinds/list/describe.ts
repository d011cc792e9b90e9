import { constrain } from "../../json-schema/constrain";
import type { Document } from "../../json-schema/document";
import { inner, type Validators } from "../../json-schema/rules";
import type { JsonSchema, Node } from "../../model/nodes";

export function tupleOf(items: JsonSchema[], { draft }: Document): JsonSchema {
  const parts = items.length ? { [draft === "draft-07" ? "items" : "prefixItems"]: items } : {};
  return { type: "array", ...parts, minItems: items.length, maxItems: items.length };
}

export function describeList(node: Node, validators: Validators, document: Document): JsonSchema {
  const items = node.parts.map((part) =>
    document.describe(part, inner(validators, "deepIterable", "members")),
  );
  const schema = node.kind === "tuple" ? tupleOf(items, document) : { type: "array", items: items[0] };
  return constrain(schema, node, validators, document);
}
