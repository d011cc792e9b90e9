import { className, DefinitionError, NOTHING } from "@attrs/kernel";
import type { ClassNode } from "../kinds/class/node";
import { takesObject } from "../kinds/map/node";
import { nodeOf } from "../kinds/nodes";
import type { RegisteredNode } from "../kinds/registered/node";
import { BIGINT_PATTERN } from "../kinds/scalar/text";
import type { SchemaNode } from "../kinds/schema/node";
import type { UnionNode } from "../kinds/union/decision";
import { writerOf } from "../kinds/writers";
import { nameOf } from "../model/expectation";
import { Failure } from "../model/failure";
import type { JsonSchema, Node, Slot } from "../model/nodes";
import { transplant, type Document } from "./document";
import { constrain, flatten, inner, type Validators } from "./rules";
import { anyOf, describeUnion } from "./union";

/** The part of Standard JSON Schema that a `t.schema()` may implement. */
interface Describable {
  readonly jsonSchema?: { readonly input: (options: { target: string }) => JsonSchema };
}

function describeSlot(owner: ClassNode, { field, node }: Slot, document: Document): JsonSchema {
  let schema;
  try {
    schema = describe(node, field.validators, document);
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    throw new DefinitionError(`${className(owner.Class)}.${field.name}: ${error.message}`, error);
  }
  const isShown = field.default !== NOTHING && field.default !== undefined && field.repr === true;
  const data = isShown ? writerOf(node)(field.default, 0) : undefined;
  return data === undefined || data instanceof Failure ? schema : { ...schema, default: data };
}

function describeClass(node: ClassNode, document: Document): JsonSchema {
  const required = node.slots.filter((slot) => slot.isRequired()).map(({ key }) => key);
  return {
    title: className(node.Class),
    type: "object",
    properties: Object.fromEntries(node.slots.map((slot) => [slot.key, describeSlot(node, slot, document)])),
    ...(required.length ? { required } : {}),
    ...(node.options.forbidExtraKeys ? { additionalProperties: false } : {}),
  };
}

function tuple(items: JsonSchema[], { draft }: Document): JsonSchema {
  const parts = items.length ? { [draft === "draft-07" ? "items" : "prefixItems"]: items } : {};
  return { type: "array", ...parts, minItems: items.length, maxItems: items.length };
}

function keyed(names: JsonSchema, values: JsonSchema): JsonSchema {
  const isAnyString = Object.keys(names).join() === "type";
  return { type: "object", ...(isAnyString ? {} : { propertyNames: names }), additionalProperties: values };
}

function describeMap(
  node: Node,
  validators: Validators,
  document: Document,
  mayBeObject: boolean,
): JsonSchema {
  const key = (): JsonSchema => describe(node.parts[0]!, inner(validators, "deepMapping", "keys"), document);
  const item = (): JsonSchema => describe(node.parts[1]!, inner(validators, "deepMapping", "members"), document);
  const pairs = constrain({ type: "array", items: tuple([key(), item()], document) }, validators, node);
  if (!mayBeObject || !takesObject(node, false)) return pairs;
  return anyOf([pairs, constrain(keyed(key(), item()), validators, { ...node, kind: "record" })]);
}

function describeSchema(node: SchemaNode, document: Document): JsonSchema {
  const standard = node.schema["~standard"];
  const { jsonSchema } = standard as Describable;
  if (!jsonSchema) return {};
  try {
    const schema = jsonSchema.input({ target: document.draft });
    return document.refer(node, "Schema", (pointer) => transplant(schema, pointer));
  } catch (cause) {
    throw new DefinitionError(
      `a ${standard.vendor} schema has no JSON Schema: ${String((cause as Error).message)}`,
      { cause },
    );
  }
}

function describeShape(
  node: Node,
  validators: Validators,
  document: Document,
  mayBeObject: boolean,
): JsonSchema {
  const member = (part: Node): JsonSchema =>
    describe(part, inner(validators, "deepIterable", "members"), document);
  const own = (schema: JsonSchema): JsonSchema => constrain(schema, validators, node);
  switch (node.kind) {
    case "bigint":
      return own({ type: "string", pattern: BIGINT_PATTERN });
    case "date":
      return { type: "string", format: "date-time" };
    case "array":
    case "set":
      return own({ type: "array", items: member(node.parts[0]!) });
    case "tuple":
      return own(tuple(node.parts.map(member), document));
    case "record": {
      const names = describe(
        nodeOf(String, node.context),
        inner(validators, "deepMapping", "keys"),
        document,
      );
      return own(keyed(names, describe(node.parts[0]!, inner(validators, "deepMapping", "members"), document)));
    }
    case "map":
      return describeMap(node, validators, document, mayBeObject);
    case "union":
      return describeUnion(node as UnionNode, validators, (each) =>
        describe(each, validators, document, each.kind !== "map" || each === (node as UnionNode).objects),
      );
    case "class":
      return document.refer(node, nameOf(node), () => describeClass(node as ClassNode, document));
    case "schema":
      return describeSchema(node as SchemaNode, document);
    case "registered": {
      const { structure, jsonSchema } = (node as RegisteredNode).hooks;
      if (jsonSchema) return document.refer(node, nameOf(node), (pointer) => transplant(jsonSchema, pointer));
      return structure ? {} : describe(node.parts[0]!, validators, document, mayBeObject);
    }
    case "foreign":
      throw new DefinitionError(`${nameOf(node)} has no JSON Schema: register it with a codec`);
    case "unknown":
      return {};
    default:
      return own({ type: node.kind });
  }
}

/**
 * The schema of a type's wire form, narrowed by what JSON Schema can say of a field's validators.
 *
 * @param mayBeObject - `false` for a Map whose union sends objects to another member.
 */
export function describe(
  node: Node,
  validators: Validators,
  document: Document,
  mayBeObject = true,
): JsonSchema {
  const make = (): JsonSchema => describeShape(node, validators, document, mayBeObject);
  // Validators reach only so deep, so a type that contains itself is caught below them.
  const isShared = node.kind !== "class" && mayBeObject && !flatten(validators).length;
  return isShared ? document.inline(node, make) : make();
}
