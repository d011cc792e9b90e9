import { DefinitionError } from "@attrs/kernel";
import { Failure, thrown } from "./failure";
import type { SchemaNode } from "./nodes";

/** Returns what a Standard Schema puts out for some input, or its issues as a failure. */
export function runSchema({ schema }: SchemaNode, input: unknown): unknown {
  const standard = schema["~standard"];
  let result;
  try {
    result = standard.validate(input);
  } catch (error) {
    return thrown(error);
  }
  if ("then" in result) {
    // This error is the report; the promise must not add an unhandled rejection to it.
    result.then(undefined, () => {});
    throw new DefinitionError(
      `t.schema() has an asynchronous ${standard.vendor} schema, which cannot be awaited here`,
    );
  }
  if (!result.issues) return result.value;
  const problems = Array.from(result.issues, ({ message, path = [] }) => ({
    path: Array.from(path, (segment) => (typeof segment === "object" ? segment.key : segment)),
    message: "is invalid",
    detail: message,
  }));
  return new Failure(problems.length ? problems : [{ message: "is invalid" }]);
}
