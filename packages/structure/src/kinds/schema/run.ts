import type { StandardSchema } from "@attrs/kernel";
import { Failure, fault, thrown } from "../../model/failure";

/** Valibot gives an item of a Set no key, and an entry of a Map its own key, which may be anything. */
function keyOf(segment: unknown): PropertyKey {
  const { key = segment, input, value } = Object(segment) as Record<string, unknown>;
  if (["string", "number", "symbol"].includes(typeof key)) return key as PropertyKey;
  if (input instanceof Set) return [...input].indexOf(value);
  return input instanceof Map ? [...input.keys()].indexOf(key) : "";
}

/** Returns what a Standard Schema puts out for some input, or its issues as a failure. */
export function runSchema(schema: StandardSchema, input: unknown): unknown {
  const standard = schema["~standard"];
  let result;
  try {
    result = standard.validate(input);
  } catch (error) {
    return thrown(error, "schema");
  }
  if ("then" in result) {
    // This error is the report; the promise must not add an unhandled rejection to it.
    result.then(undefined, () => {});
    // Zod also answers with a Promise when some data makes it throw, so this cannot be blamed on the type.
    return fault("schema", `has a ${standard.vendor} schema that is asynchronous, or that threw`);
  }
  if (!result.issues) return result.value;
  const problems = Array.from(result.issues, ({ message, path = [] }) => ({
    path: Array.from(path, keyOf),
    code: "schema",
    message: "is invalid",
    detail: message,
  }));
  return problems.length ? new Failure(problems) : fault("schema", "is invalid");
}
