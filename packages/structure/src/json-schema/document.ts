import type { JsonSchema, Node } from "../model/nodes";

/** The dialects that can be written. */
export type Draft = "draft-2020-12" | "draft-07";

/** A schema in the making: it gives names to the parts that are referred to. */
export interface Document {
  readonly draft: Draft;
  /** Describes a node under a name, once, and returns a reference to it. `make` gets that reference's target. */
  refer(node: Node, name: string, make: (pointer: string) => JsonSchema): JsonSchema;
  /** Describes a node in place, unless it turns out to contain itself. */
  inline(node: Node, make: () => JsonSchema): JsonSchema;
}

/** Writes the whole schema of `root`, whose own description is put at the top. */
export function writeDocument(
  root: Node,
  draft: Draft,
  describe: (document: Document) => JsonSchema,
): JsonSchema {
  const folder = draft === "draft-07" ? "definitions" : "$defs";
  const pointers = new Map<Node, string>();
  const makers = new Map<string, () => JsonSchema>();
  const open = new Set<Node>();
  const document: Document = {
    draft,
    refer(node, name, make) {
      if (node === root && !pointers.has(node)) {
        pointers.set(node, "#");
        return make("#");
      }
      if (!pointers.has(node)) {
        const stem = name.replace(/[^\w.-]/g, "_");
        let unique = stem;
        for (let count = 2; makers.has(unique); count++) unique = `${stem}${count}`;
        const pointer = `#/${folder}/${unique}`;
        pointers.set(node, pointer);
        makers.set(unique, () => {
          open.clear();
          return make(pointer);
        });
      }
      return { $ref: pointers.get(node) };
    },
    inline(node, make) {
      if (open.has(node)) return node === root ? { $ref: "#" } : document.refer(node, "Recursive", make);
      open.add(node);
      const schema = make();
      open.delete(node);
      return schema;
    },
  };
  const body = describe(document);
  // Making one definition may add others, which the iterator then reaches.
  const definitions = Array.from(makers, ([name, make]) => [name, make()] as const);
  return {
    $schema:
      draft === "draft-07"
        ? "http://json-schema.org/draft-07/schema#"
        : "https://json-schema.org/draft/2020-12/schema",
    ...body,
    ...(definitions.length ? { [folder]: Object.fromEntries(definitions) } : {}),
  };
}

/** Copies another's schema to `pointer`, where the references within it must now start. */
export function transplant(schema: JsonSchema, pointer: string): JsonSchema {
  const move = (key: string, value: unknown): unknown =>
    key === "$ref" && typeof value === "string" && /^#(\/|$)/.test(value) ? pointer + value.slice(1) : value;
  const { $schema, $id, ...copy } = JSON.parse(JSON.stringify(schema), move) as JsonSchema;
  return copy;
}
