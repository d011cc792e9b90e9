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
    // Zod also answers with a Promise when some data makes it throw, so this cannot be blamed on the type.
    return new Failure([{ message: `has a ${standard.vendor} schema that is asynchronous, or that threw` }]);
  }
  if (!result.issues) return result.value;
  const problems = Array.from(result.issues, ({ message, path = [] }) => ({
    path: Array.from(path, (segment) => (typeof segment === "object" ? segment.key : segment)),
    message: "is invalid",
    detail: message,
  }));
  return new Failure(problems.length ? problems : [{ message: "is invalid" }]);
}
