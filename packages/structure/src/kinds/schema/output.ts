import type { StandardSchema } from "@attrs/kernel";
import { Failure } from "../../model/failure";
import { runSchema } from "./run";

type Describe = (options: { target: string }) => { type?: unknown };

/**
 * Whether a schema is known to take what it puts out. Standard Schema does not say, so this goes by its JSON
 * Schemas, and a schema without them is assumed to transform: a valid value must never be refused.
 */
function takesOwnOutput(schema: StandardSchema): boolean {
  const { jsonSchema } = schema["~standard"] as { jsonSchema?: { input: Describe; output: Describe } };
  const options = { target: "draft-2020-12" };
  try {
    return String(jsonSchema!.input(options).type) === String(jsonSchema!.output(options).type);
  } catch {
    return false;
  }
}

/** What a schema has against a value that is supposed to be its output. */
export function checkOutput(schema: StandardSchema, value: unknown): Failure | undefined {
  const result = runSchema(schema, value);
  return result instanceof Failure && takesOwnOutput(schema) ? result : undefined;
}
