import { LimitError } from "../errors/errors";
import { ValidationError, type Problem } from "../errors/validation-error";
import { brief } from "../repr/repr";
import { className } from "../runtime/definitions";
import type { Self } from "../runtime/objects";
import type { Field, Validator } from "./field-types";

/** Names the class and field in front of the problems, and keeps a hidden or masked value out of them. */
export function locate(
  problems: readonly Problem[],
  value: unknown,
  field: Field | undefined,
  self: Self,
): Error {
  const place = ({ path = [], message, cause, ...telling }: Problem): Problem => ({
    path: [field!.name, ...path],
    message,
    // A ValidationError as the cause would print the value along with this error.
    cause: field!.repr === true || !(cause instanceof ValidationError) ? cause : undefined,
    ...(field!.repr === true ? telling : field!.repr && !path.length && { got: brief(value, field!.repr) }),
  });
  return new ValidationError(field ? problems.map(place) : problems, className(self as object));
}

/** The error to throw when a converter or validator threw. A class's validator has no field. */
export function thrownBy(cause: unknown, value: unknown, field: Field | undefined, self: Self): unknown {
  if (cause instanceof LimitError) return cause;
  const detail = typeof cause === "string" ? cause : (cause as Error | undefined)?.message;
  const problems =
    cause instanceof ValidationError
      ? cause.problems.map((problem) => ({ cause, ...problem }))
      : [{ message: "is invalid", detail, got: brief(value), cause }];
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
  return { message, got: brief(value) };
}
