import { isPlainObject } from "@attrs/kernel";
import type { JsonSchema } from "../model/nodes";

/** Keywords that hold a schema or a list of them. */
const HOLDS_SCHEMAS =
  /^(allOf|anyOf|oneOf|not|if|then|else|items|prefixItems|contains|propertyNames|(additional|unevaluated)(Items|Properties))$/;

/** Keywords that hold schemas by name. */
const HOLDS_NAMED = /^(properties|patternProperties|dependentSchemas|definitions|\$defs)$/;

export function mapValues<From, To>(
  object: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

/** Copies a schema, changing each one directly inside it. Data, such as a default, is left alone. */
export function mapSubschemas(schema: JsonSchema, change: (part: JsonSchema) => JsonSchema): JsonSchema {
  const visit = (part: unknown): unknown =>
    Array.isArray(part) ? part.map(visit) : isPlainObject(part) ? change(part) : part;
  return mapValues(schema, (value, keyword) => {
    if (HOLDS_NAMED.test(keyword) && isPlainObject(value)) return mapValues(value, visit);
    return HOLDS_SCHEMAS.test(keyword) ? visit(value) : value;
  });
}

/** Copies a schema, changing every one in it from the inside out, and last the whole. */
export function rewrite(schema: JsonSchema, change: (part: JsonSchema) => JsonSchema): JsonSchema {
  return change(mapSubschemas(schema, (part) => rewrite(part, change)));
}
