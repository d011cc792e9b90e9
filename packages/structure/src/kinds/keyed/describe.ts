import { givesInteger } from "@attrs/converters";
import { className, DefinitionError, NOTHING, type Field } from "@attrs/kernel";
import type { Document } from "../../json-schema/document";
import { put } from "../../model/data";
import { Failure } from "../../model/failure";
import type { JsonSchema, Slot } from "../../model/nodes";
import { wireOf } from "../../wire/lookup";
import { isClass } from "../class/node";
import { holdersOf } from "../tagged/node";
import { writerOf } from "../writers";
import type { KeyedNode } from "./node";

function describeDefault({ field, node }: Slot): JsonSchema {
  if (field.default === NOTHING || field.default === undefined || field.repr !== true) return {};
  const data = writerOf(node)(field.default, 0);
  return data === undefined || data instanceof Failure ? {} : { default: data };
}

function describeSlot(owner: KeyedNode, slot: Slot, document: Document): JsonSchema {
  const { validators, converters, description, name } = slot.field;
  const isWhole = givesInteger(converters.at(-1));
  try {
    return {
      ...document.describe(slot.node, isWhole ? [Number.isInteger, ...validators] : validators),
      ...describeDefault(slot),
      ...(description !== undefined && { description }),
    };
  } catch (error) {
    if (!(error instanceof DefinitionError) || !owner.Class) throw error;
    throw new DefinitionError(`${className(owner.Class)}.${name}: ${error.message}`, error);
  }
}

/** What a flattened field holds: a class, a `t.object` or a record. */
function flattenedIn({ node }: Slot): KeyedNode {
  return holdersOf(node)[0] as KeyedNode;
}

function writtenFields({ written = [] }: Partial<KeyedNode>): Field[] {
  return written.flatMap((slot) => (slot.take ? writtenFields(flattenedIn(slot)) : slot.field));
}

function describeOtherKeys({ rest, options }: KeyedNode, document: Document): JsonSchema {
  if (!rest) return options.forbidExtraKeys ? { additionalProperties: false } : {};
  const inner = flattenedIn(rest);
  return inner.rest
    ? describeOtherKeys(inner, document)
    : { additionalProperties: document.describe(inner.parts[0]!) };
}

/** @param tag - Required properties that a `t.tagged` puts ahead of the node's own. */
export function describeKeyed(node: KeyedNode, document: Document, tag: JsonSchema = {}): JsonSchema {
  const { io, target } = document;
  const written = writtenFields(node);
  const properties = { ...tag };
  const required = Object.keys(tag);
  for (const slot of node.places) {
    const writeOnly = !written.includes(slot.field);
    const readOnly = !!wireOf(slot.field)?.computed;
    if ((writeOnly && io === "output") || (readOnly && io === "input")) continue;
    put(properties, slot.key, {
      ...describeSlot(node, slot, document),
      ...(writeOnly && { writeOnly }),
      ...(readOnly && { readOnly }),
    });
    // Only OpenAPI can require a key in one direction alone.
    if (slot.isRequired() && (!writeOnly || io || target === "openapi-3.0")) required.push(slot.key);
  }
  const description = isClass(node) ? node.definition.options.description : undefined;
  return {
    ...(node.Class && { title: className(node.Class) }),
    ...(description !== undefined && { description }),
    type: "object",
    properties,
    ...(required.length > 0 && { required }),
    ...describeOtherKeys(node, document),
  };
}
