import type { JsonSchema } from "../model/nodes";
import { mapSubschemas } from "./subschemas";

/** What a reference such as `#/$defs/Tag` points to, if that is in the document. */
export function follow(document: JsonSchema, reference: string): JsonSchema | undefined {
  if (!/^#(\/|$)/.test(reference)) return undefined;
  const keys = reference.split("/").slice(1);
  return keys
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"))
    .reduce<JsonSchema | undefined>((schema, key) => schema?.[key] as JsonSchema | undefined, document);
}

/** The references that a schema makes, apart from those in the definitions that it only holds. */
function referencesIn({ $defs, definitions, ...schema }: JsonSchema, found = new Set<string>()): Set<string> {
  if (typeof schema.$ref === "string") found.add(schema.$ref);
  mapSubschemas(schema, (part) => (referencesIn(part, found), part));
  return found;
}

/** The references that lead back to themselves, among those that a document's top reaches. */
export function recursiveReferences(document: JsonSchema): Set<string> {
  const next = new Map<string, Set<string>>();
  const reachedFrom = (start: string): Set<string> => {
    const step = (reference: string): Set<string> => {
      if (!next.has(reference)) next.set(reference, referencesIn(follow(document, reference) ?? {}));
      return next.get(reference)!;
    };
    // A Set's iterator goes on to what is added while it runs.
    const reached = new Set(step(start));
    for (const reference of reached) for (const further of step(reference)) reached.add(further);
    return reached;
  };
  return new Set([...reachedFrom("#")].filter((reference) => reachedFrom(reference).has(reference)));
}
