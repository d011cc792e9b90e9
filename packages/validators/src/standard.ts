import { brief, type Problem, type StandardResult, type StandardSchema, type Validator } from "@attrs/kernel";
import { compound, refusal, returned, thrown, type Judge } from "./judges";
import { isThenable } from "./promises";
import { misuse } from "./ready";

type Issues = NonNullable<StandardResult<unknown>["issues"]>;

/** How many of a schema's issues are reported. */
const MAX_ISSUES = 100;

/** A schema's path, as far as it has keys: Valibot names a Set's item `null`, and a Map's entry by its key. */
function keysOf(steps: NonNullable<Issues[number]["path"]>): PropertyKey[] {
  const keys = Array.from(steps, (step) => (typeof step === "object" ? step?.key : step));
  const end = keys.findIndex((key) => !/string|number|symbol/.test(typeof key));
  return end < 0 ? keys : keys.slice(0, end);
}

/** A schema's issues as problems. Its words may quote the value, so they are details. */
export function problemsFrom(issues: Issues, value: unknown): Problem[] {
  // ArkType's lists are subclasses of Array, which `slice` and `map` would try to construct.
  const problems = [...issues].slice(0, MAX_ISSUES).map(({ path: steps = [], message }): Problem => {
    const path = keysOf(steps);
    return { path, message: "is invalid", detail: message, got: steps.length ? undefined : brief(value) };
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
      if (isThenable(result)) return returned(validator, result, value);
      return result.issues && refusal(() => problemsFrom(result.issues, value));
    } catch (error) {
      return thrown(error, value);
    }
  };
  const validator = compound(judge, undefined, { kind: "standard", schema });
  return validator;
}
