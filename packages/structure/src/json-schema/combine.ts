import type { JsonSchema } from "../model/nodes";

/** A schema that nothing satisfies. */
export const nothing = (): JsonSchema => ({ not: {} });

export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const flat = schemas.flatMap<JsonSchema>((each) =>
    Object.keys(each).join() === "anyOf" ? (each.anyOf as JsonSchema[]) : each,
  );
  return flat.length > 1 ? { anyOf: flat } : (flat[0] ?? nothing());
}

/** Keywords whose meaning depends on those beside them. */
const INTERLOCKING = /^(allOf|\$ref|properties|additionalProperties|items|prefixItems)$/;

/** Adds demands to a schema, beside its own keywords where they do not clash. */
export function narrow(schema: JsonSchema, demands: readonly JsonSchema[]): JsonSchema {
  const rest: JsonSchema[] = [];
  const agrees = ([keyword, value]: [string, unknown]): boolean =>
    keyword in schema
      ? schema[keyword] === value || (keyword === "type" && isNumeric(value) && isNumeric(schema.type))
      : !INTERLOCKING.test(keyword);
  const separately = (demand: JsonSchema): JsonSchema[] =>
    Object.keys(demand).some((keyword) => INTERLOCKING.test(keyword))
      ? [demand]
      : Object.entries(demand).map(([keyword, value]) => ({ [keyword]: value }));
  for (const demand of demands.flatMap(separately)) {
    if (!Object.entries(demand).every(agrees)) rest.push(demand);
    else schema = { ...schema, ...demand, ...(schema.type === "integer" && { type: "integer" }) };
  }
  return rest.length
    ? { ...schema, allOf: [...((schema.allOf as JsonSchema[] | undefined) ?? []), ...rest] }
    : schema;
}

function isNumeric(type: unknown): boolean {
  return type === "number" || type === "integer";
}

/** An object's schema behind a cheap test of some keys. Validators go through `allOf` in order, and stop early. */
export function guarded(guard: JsonSchema, schema: JsonSchema): JsonSchema {
  return { type: "object", allOf: [guard, schema] };
}
