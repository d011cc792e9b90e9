import type { JsonSchema } from "../model/nodes";
import { uniqueName } from "./names";
import { toOpenApiKeywords } from "./openapi-keywords";
import { follow, recursiveReferences } from "./references";
import { mapSubschemas } from "./subschemas";

/** Joins a reference's target to the keywords beside it, which OpenAPI 3.0 would ignore there. */
function combine(target: JsonSchema, beside: JsonSchema): JsonSchema {
  const keywords = Object.keys(beside).filter((keyword) => keyword !== "description");
  const clashes = target.$ref ? Object.keys(beside).length > 0 : keywords.some((keyword) => keyword in target);
  if (!clashes) return { ...target, ...beside };
  return { ...beside, allOf: [...((beside.allOf as unknown[] | undefined) ?? []), target] };
}

/** Where the recursive parts are handed over, and where references look for them. */
const HOMES = {
  /** For someone who writes the API's description. An extension keeps the schema valid as it stands. */
  components: { keyword: "x-definitions", folder: "#/components/schemas" },
  /** For a framework, which moves definitions to the components as it does for other libraries. */
  definitions: { keyword: "definitions", folder: "#/definitions" },
} as const;

export type Home = keyof typeof HOMES;

/**
 * Turns a JSON Schema 2020-12 into an OpenAPI 3.0 Schema Object. That cannot hold definitions, so each is
 * written where it is used, unless it is recursive.
 */
export function toOpenApi(document: JsonSchema, home: Home): JsonSchema {
  const { keyword, folder } = HOMES[home];
  const names = new Map<string, string>();
  for (const reference of recursiveReferences(document)) {
    const title = follow(document, reference)!.title as string | undefined;
    const name = reference === "#" ? (title ?? "Recursive") : reference.split("/").at(-1)!;
    names.set(reference, uniqueName(name, [...names.values()]));
  }
  const resolve = (reference: string): JsonSchema => {
    if (names.has(reference)) return { $ref: `${folder}/${names.get(reference)}` };
    const target = follow(document, reference);
    return target ? convert(target) : { $ref: reference };
  };
  const convert = ({ $ref, $defs, definitions, ...schema }: JsonSchema): JsonSchema => {
    const own = toOpenApiKeywords(mapSubschemas(schema, convert));
    return typeof $ref === "string" ? combine(resolve($ref), own) : own;
  };
  const recursive = Array.from(names, ([reference, name]) => [name, convert(follow(document, reference)!)]);
  return combine(convert(document), names.size ? { [keyword]: Object.fromEntries(recursive) } : {});
}
