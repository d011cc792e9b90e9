import type { JsonSchema } from "../model/nodes";
import { uniqueName } from "./names";
import { toOpenApiKeywords } from "./openapi-keywords";
import { follow, recursiveReferences } from "./references";
import { mapSubschemas } from "./subschemas";

/** Joins a reference's target to the keywords beside it, which OpenAPI 3.0 would ignore there. */
function combine(target: JsonSchema, beside: JsonSchema): JsonSchema {
  const keywords = Object.keys(beside).filter((keyword) => keyword !== "description");
  const clashes = target.$ref
    ? Object.keys(beside).length > 0
    : keywords.some((keyword) => keyword in target);
  if (!clashes) return { ...target, ...beside };
  return { ...beside, allOf: [...((beside.allOf as unknown[] | undefined) ?? []), target] };
}

/**
 * Where the recursive parts are handed over: as an API's description holds them, or as frameworks expect them from a
 * Standard JSON Schema.
 */
export type Home = "components/schemas" | "definitions";

/**
 * Turns a JSON Schema 2020-12 into an OpenAPI 3.0 Schema Object. That cannot hold definitions, so each is
 * written where it is used, unless it is recursive.
 */
export function toOpenApi(document: JsonSchema, home: Home): JsonSchema {
  const names = new Map<string, string>();
  for (const reference of recursiveReferences(document)) {
    const title = follow(document, reference)!.title as string | undefined;
    const name = reference === "#" ? (title ?? "Recursive") : reference.split("/").at(-1)!;
    names.set(reference, uniqueName(name, [...names.values()]));
  }
  const resolve = (reference: string): JsonSchema => {
    if (names.has(reference)) return { $ref: `#/${home}/${names.get(reference)}` };
    const target = follow(document, reference);
    return target ? convert(target) : { $ref: reference };
  };
  const convert = ({ $ref, $defs, definitions, ...schema }: JsonSchema): JsonSchema => {
    const own = toOpenApiKeywords(mapSubschemas(schema, convert));
    return typeof $ref === "string" ? combine(resolve($ref), own) : own;
  };
  const recursive = Array.from(names, ([reference, name]) => [name, convert(follow(document, reference)!)]);
  const schemas: unknown = Object.fromEntries(recursive);
  const handedOver = home === "definitions" ? { definitions: schemas } : { components: { schemas } };
  return combine(convert(document), names.size ? handedOver : {});
}
