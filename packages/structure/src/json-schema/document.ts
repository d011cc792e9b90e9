import type { JsonSchema, Node } from "../model/nodes";
import { uniqueName } from "./names";
import type { View } from "./options";
import { flatten, type Validators } from "./rules";

/** A schema in the making: it gives names to the parts that are referred to. */
export interface Document extends View {
  /** The dialect that is written. OpenAPI's is translated from 2020-12 afterwards. */
  readonly draft: "draft-2020-12" | "draft-07";
  /** The schema of a type's wire form, narrowed by what JSON Schema can say of some validators. */
  describe(node: Node, validators?: Validators): JsonSchema;
  /** Describes something under a name, once, and returns a reference to it. `make` gets that reference's target. */
  refer(subject: object, name: string, make: (pointer: string) => JsonSchema): JsonSchema;
}

/** Describes one kind of node. */
export type Describer<Kind extends Node = Node> = (
  node: Kind,
  validators: Validators,
  document: Document,
) => JsonSchema;

/** Writes the whole schema of `root`, whose own description is put at the top. */
export function writeDocument(root: Node, view: View, describeKind: Describer): JsonSchema {
  const draft = view.target === "draft-07" ? "draft-07" : "draft-2020-12";
  const folder = draft === "draft-07" ? "definitions" : "$defs";
  const pointers = new Map<object, string>();
  const makers = new Map<string, () => JsonSchema>();
  const open = new Set<Node>();
  const document: Document = {
    ...view,
    draft,
    refer(subject, name, make) {
      if (subject === root && !pointers.has(root)) {
        pointers.set(root, "#");
        return make("#");
      }
      if (!pointers.has(subject)) {
        const unique = uniqueName(name, [...makers.keys()]);
        const pointer = `#/${folder}/${unique}`;
        pointers.set(subject, pointer);
        makers.set(unique, () => {
          open.clear();
          return make(pointer);
        });
      }
      return { $ref: pointers.get(subject) };
    },
    // A type is described in place, unless it turns out to contain itself.
    describe(node, validators = []) {
      const make = (): JsonSchema => describeKind(node, validators, document);
      // Validators reach only so deep, so such a type is caught below them. Classes and tagged unions have names.
      if (node.kind === "class" || node.kind === "tagged" || flatten(validators).length) return make();
      if (open.has(node)) return node === root ? { $ref: "#" } : document.refer(node, "Recursive", make);
      open.add(node);
      const schema = make();
      open.delete(node);
      return schema;
    },
  };
  const body = document.describe(root);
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
