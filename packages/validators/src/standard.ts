import { brief, type Problem, type StandardResult, type StandardSchema, type Validator } from "@attrs/kernel";
import { compound, refusal, thrown, type Judge } from "./judges";
import { isThenable } from "./promises";
import { misuse } from "./ready";

type Issues = NonNullable<StandardResult<unknown>["issues"]>;

/** How many of a schema's issues are reported. */
const MAX_ISSUES = 100;

/** A schema's issues as problems. Its words may quote the value, so they are details. */
export function problemsFrom(issues: Issues, value: unknown): Problem[] {
  // ArkType's lists are subclasses of Array, which `slice` and `map` would try to construct.
  const problems = [...issues].slice(0, MAX_ISSUES).map(({ path: steps = [], message }): Problem => {
    const path = Array.from(steps, (step) => (typeof step === "object" ? step.key : step));
    return { path, message: "is invalid", detail: message, got: path.length ? undefined : brief(value) };
  });
  return problems.length ? problems : [{ message: "is invalid", got: brief(value) }];
}

/**
 * Validates with a synchronous Standard Schema, such as one from Zod, Valibot or ArkType, and reports all its
 * issues with their paths. The field keeps its own value: what the schema puts out is dropped.
 */
export function standard(schema: StandardSchema): Validator {
  if (typeof schema?.["~standard"]?.validate !== "function") misuse("standard", "a Standard Schema", schema);
  const api = schema["~standard"];
  const judge: Judge = (value) => {
    try {
      const result = api.validate(value);
      if (isThenable(result)) return { verdict: result, explain: () => [] };
      return result.issues && refusal(() => problemsFrom(result.issues, value));
    } catch (error) {
      return thrown(error, value);
    }
  };
  return compound(judge, undefined);
}
