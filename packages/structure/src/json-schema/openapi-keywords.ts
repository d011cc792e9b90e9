import { isPlainObject } from "@attrs/kernel";
import type { JsonSchema } from "../model/nodes";
import { mapValues } from "./subschemas";

/** All that OpenAPI 3.0 allows in a Schema Object, apart from `x-` extensions. */
const KEYWORDS = `title description type format default example enum nullable readOnly writeOnly deprecated
  multipleOf minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength pattern
  items minItems maxItems uniqueItems properties required additionalProperties minProperties maxProperties
  allOf anyOf oneOf not discriminator externalDocs xml`;

/** There is no type `null`, and `nullable` counts only beside a type. */
const onlyNull = (): JsonSchema => ({ type: "string", nullable: true, enum: [null] });

function isOnlyNull(schema: JsonSchema): boolean {
  return JSON.stringify(schema) === JSON.stringify(onlyNull());
}

/** Whether `nullable` alone lets `null` through. */
function canBeNullable(schema: JsonSchema): boolean {
  return "type" in schema && !["allOf", "anyOf", "oneOf", "not"].some((keyword) => keyword in schema);
}

function withoutBoolean(schema: unknown): JsonSchema {
  return isPlainObject(schema) ? schema : schema ? {} : { not: {} };
}

function constants({ const: constant, examples, contentEncoding, ...schema }: JsonSchema): JsonSchema {
  if (constant !== undefined) schema.enum = [constant];
  if (Array.isArray(examples) && examples.length) schema.example = examples[0];
  if (contentEncoding === "base64") schema.format = "byte";
  return schema;
}

/** An exclusive bound is a flag on the ordinary one, so only the stricter of the two remains. */
function bounds(schema: JsonSchema): JsonSchema {
  const end = (inclusive: string, exclusive: string, sign: number): JsonSchema => {
    const bound = schema[exclusive];
    if (typeof bound !== "number") return {};
    const isIdle = (schema[inclusive] as number) * sign > bound * sign;
    return isIdle ? { [exclusive]: undefined } : { [inclusive]: bound, [exclusive]: true };
  };
  return { ...schema, ...end("minimum", "exclusiveMinimum", 1), ...end("maximum", "exclusiveMaximum", -1) };
}

/** An array must have `items`, and cannot have one schema for each place. */
function arrays(schema: JsonSchema): JsonSchema {
  const { type, prefixItems, items, maxItems } = schema;
  if (![type].flat().includes("array")) return schema;
  const places = (prefixItems ?? (Array.isArray(items) ? items : [])) as unknown[];
  const isFull = places.length > 0 && (items === false || (maxItems as number) <= places.length);
  const all = [...places, ...(isFull ? [] : [Array.isArray(items) || (items ?? true)])].map(withoutBoolean);
  const distinct = [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
  return { ...schema, items: distinct.length > 1 ? { anyOf: distinct } : distinct[0] };
}

function objects(schema: JsonSchema): JsonSchema {
  const { properties, patternProperties, additionalProperties, required } = schema;
  return {
    ...schema,
    properties: properties && mapValues(properties as JsonSchema, withoutBoolean),
    // Without the patterns, it would apply to the keys that they cover.
    additionalProperties: patternProperties ? undefined : additionalProperties,
    required: (required as unknown[] | undefined)?.length ? required : undefined,
  };
}

function types(schema: JsonSchema): JsonSchema {
  const { type } = schema;
  if (type === "null") return { ...schema, ...onlyNull() };
  if (!Array.isArray(type)) return schema;
  const present = (type as unknown[]).filter((each) => each !== "null");
  if (present.length !== 1) return { ...schema, type: undefined };
  return { ...schema, type: present[0], nullable: type.includes("null") || undefined };
}

/** Turns "this or null" into `nullable`, where a member can carry it. */
function nulls(schema: JsonSchema): JsonSchema {
  const { anyOf, ...rest } = schema as { anyOf?: JsonSchema[] };
  const members = anyOf?.filter((member) => !isOnlyNull(member));
  const host = members?.length !== anyOf?.length && members?.find(canBeNullable);
  if (!host) return schema;
  const choices = host.enum ? { enum: [...(host.enum as unknown[]), null] } : {};
  const nullable = { ...host, ...choices, nullable: true };
  if (members!.length === 1) return { ...nullable, ...rest };
  return { ...rest, anyOf: members!.map((member) => (member === host ? nullable : member)) };
}

function allowedOnly(schema: JsonSchema): JsonSchema {
  const allowed = KEYWORDS.split(/\s+/);
  return Object.fromEntries(
    Object.entries(schema).filter(
      ([keyword, value]) => value !== undefined && (allowed.includes(keyword) || keyword.startsWith("x-")),
    ),
  );
}

/** Says one schema's own keywords as OpenAPI 3.0 does. What it cannot say is left out, which allows more. */
export function toOpenApiKeywords(schema: JsonSchema): JsonSchema {
  return [constants, bounds, arrays, objects, types, allowedOnly, nulls].reduce(
    (partly, step) => step(partly),
    schema,
  );
}
