import { DefinitionError } from "@attrs/kernel";
import { nameOf } from "../../model/expectation";
import type { JsonSchema } from "../../model/nodes";
import type { ForeignNode } from "./node";

/** By the name of a text form. JSON Schema's `time` and `duration` are narrower than Temporal's. */
const KEYWORDS: Readonly<Record<string, JsonSchema>> = {
  URL: { format: "uri" },
  Uint8Array: { contentEncoding: "base64" },
  "Temporal.Instant": { format: "date-time" },
  "Temporal.PlainDate": { format: "date" },
};

export function describeForeign(node: ForeignNode): JsonSchema {
  const { Class, text } = node;
  if (text) return { type: "string", ...KEYWORDS[text.name] };
  const { Blob } = globalThis as { Blob?: abstract new (...args: never) => object };
  if (Blob && (Class === Blob || Class.prototype instanceof Blob))
    return { type: "string", format: "binary" };
  throw new DefinitionError(`${nameOf(node)} has no JSON Schema: register it with a codec`);
}
