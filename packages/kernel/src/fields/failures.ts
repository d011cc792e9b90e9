import { LimitError } from "../errors/errors";
import { ValidationError, type Problem } from "../errors/validation-error";
import { brief } from "../repr/repr";
import { className } from "../runtime/definitions";
import type { Self } from "../runtime/objects";
import type { Field, Validator } from "./field-types";

type Format = (value: unknown) => string;

/** Names the class and field in front of the problems, and keeps a hidden or masked value out of them. */
export function locate(
  problems: readonly Problem[],
  value: unknown,
  field: Field | undefined,
  self: Self,
): Error {
  const hidden = field?.repr !== true;
  const place = ({ path = [], detail, got, ...problem }: Problem): Problem => ({
    ...problem,
    path: [field!.name, ...path],
    // A ValidationError as the cause would repeat the value in its own issues.
    ...(hidden && problem.cause instanceof ValidationError && { cause: undefined }),
    ...(hidden
      ? { hidden, got: field!.repr && !path.length ? brief(value, field!.repr as Format) : undefined }
      : { detail, got }),
  });
  return new ValidationError(field ? problems.map(place) : problems, className(self as object));
}

/** What a problem says of the validator that found it. */
export function sourceOf({ code = "validator", rule }: Validator<never>): Pick<Problem, "code" | "rule"> {
  return { code, rule };
}

/**
 * The error to throw when a converter or validator threw. A class's validator has no field.
 *
 * @param source - What a problem says of the callback, unless it was thrown with a code of its own.
 */
export function thrownBy(
  source: Pick<Problem, "code" | "rule">,
  cause: unknown,
  value: unknown,
  field: Field | undefined,
  self: Self,
): unknown {
  if (cause instanceof LimitError) return cause;
  const detail = typeof cause === "string" ? cause : (cause as Error | undefined)?.message;
  const problems =
    cause instanceof ValidationError
      ? cause.problems.map((problem) => ({ cause, ...problem, ...(!problem.code && source) }))
      : [{ ...source, message: "is invalid", detail, got: brief(value), cause }];
  return locate(problems, value, field, self);
}

/** What is wrong, when a validator returned neither `true` nor `undefined`. */
export function verdictProblem(validator: Validator<never>, verdict: unknown, value: unknown): Problem {
  const name = /^(validator)?$/.test(validator.name) ? "a validator" : validator.name;
  // This error is the report; a promise must not add an unhandled rejection to it.
  const isPromise = (verdict as Promise<unknown> | null)?.catch?.(() => {});
  const message =
    verdict === false
      ? (validator.message ?? `is invalid: ${name} returned false`)
      : `has a validator that returned ${isPromise ? "a Promise" : verdict === null ? "null" : `a value of type ${typeof verdict}`}, not true, false or undefined`;
  const exact = verdict === false && validator.exact;
  return { ...sourceOf(validator), message, exact, got: brief(value) };
}
