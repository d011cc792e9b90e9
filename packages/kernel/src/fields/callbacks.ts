import { LimitError } from "../errors/errors";
import { ValidationError, type Problem } from "../errors/validation-error";
import { brief } from "../repr/repr";
import { className } from "../runtime/definitions";
import { brandOf, isFunction, type Self } from "../runtime/objects";
import { BRAND } from "../runtime/symbols";
import type { Converter, Field, Validator } from "./field-types";

type Marks = { context?: true; unwrapped?: true } | undefined;

function marked<Callback extends (...args: never[]) => unknown>(callback: Callback, marks: Marks): Callback {
  // A wrapper, so that the user's function stays as it was.
  const copy = Object.assign((...args: never[]) => callback(...args), callback);
  return Object.assign(copy, { [BRAND]: { ...(brandOf(callback) as Marks), ...marks } });
}

/** Makes a converter that also receives the field and the instance, whose earlier fields are already set. */
export function withContext<Input, Output>(
  converter: (value: Input, field: Field, self: Self) => Output,
): (value: Input, field: Field, self: Self) => Output {
  return marked(converter, { context: true });
}

/** Makes a converter or validator whose exceptions reach the caller as thrown, in no `ValidationError`. */
export function unwrapped<Callback extends (...args: never[]) => unknown>(callback: Callback): Callback {
  return marked(callback, { unwrapped: true });
}

/** Whether a converter came from {@link withContext}. Others get one argument, so that `parseInt` works. */
export function takesContext(converter: Converter): boolean {
  return !!(brandOf(converter) as Marks)?.context;
}

/** Calls a converter with the arguments that it takes. */
export function callConverter(converter: Converter, value: unknown, field: Field, self: Self): unknown {
  const call = converter as (...args: unknown[]) => unknown;
  return takesContext(converter) ? call(value, field, self) : call(value);
}

/** Names the class and field in front of the problems, and keeps a hidden or masked value out of them. */
function located(problems: readonly Problem[], value: unknown, field: Field | undefined, self: Self): Error {
  const place = (problem: Problem): Problem => {
    const { path = [], message, cause } = problem;
    const placed = { path: [field!.name, ...path], message };
    if (field!.repr === true) return { ...problem, ...placed };
    // A ValidationError as the cause would print the value along with this error.
    const safe = { ...placed, cause: cause instanceof ValidationError ? undefined : cause };
    return field!.repr && !path.length ? { ...safe, got: brief(value, field!.repr) } : safe;
  };
  return new ValidationError(field ? problems.map(place) : problems, className(self as object));
}

/** The error to throw when a converter or validator threw. A class's validator has no field. */
export function thrownBy(
  callback: unknown,
  cause: unknown,
  value: unknown,
  field: Field | undefined,
  self: Self,
): unknown {
  if ((brandOf(callback) as Marks)?.unwrapped || cause instanceof LimitError) return cause;
  const detail = String((cause as Error | undefined)?.message ?? (typeof cause === "string" ? cause : ""));
  const problems =
    cause instanceof ValidationError
      ? cause.problems.map((problem) => ({ cause, ...problem }))
      : [{ message: "is invalid", detail, got: brief(value), cause }];
  return located(problems, value, field, self);
}

/** What is wrong, when a validator returned neither `true` nor `undefined`. */
export function verdictProblem(validator: Validator<never>, verdict: unknown, value: unknown): Problem {
  const got = brief(value);
  if (verdict === false) {
    const name = /^(validator)?$/.test(validator.name) ? "a validator" : validator.name;
    return { message: validator.message ?? `is invalid: ${name} returned false`, got };
  }
  const isPromise = isFunction((verdict as Promise<unknown> | null)?.then);
  // This error is the report; the promise must not add an unhandled rejection to it.
  if (isPromise) (verdict as Promise<unknown>).then(undefined, () => {});
  const kind = isPromise ? "a Promise" : verdict === null ? "null" : `a value of type ${typeof verdict}`;
  return { message: `has a validator that returned ${kind}, not true, false or undefined`, got };
}

/** The error to throw when a validator returned neither `true` nor `undefined`. */
export function refusedBy(
  validator: Validator<never>,
  verdict: unknown,
  value: unknown,
  field: Field | undefined,
  self: Self,
): Error {
  return located([verdictProblem(validator, verdict, value)], value, field, self);
}

/** Runs a field's converters. */
export function convertField(value: unknown, field: Field, self: Self): unknown {
  if (value === undefined && field.optional) return value;
  for (const converter of field.converters) {
    try {
      value = callConverter(converter, value, field, self);
    } catch (error) {
      throw thrownBy(converter, error, value, field, self);
    }
  }
  return value;
}

/** Runs a field's validators, or with no field the class's, and throws for the first that fails. */
export function runValidators(
  validators: readonly Validator<never>[],
  value: unknown,
  field: Field | undefined,
  self: Self,
): void {
  if (value === undefined && field?.optional) return;
  for (const validator of validators) {
    let verdict;
    try {
      verdict = validator(value as never, field!, self);
    } catch (error) {
      throw thrownBy(validator, error, value, field, self);
    }
    if (verdict !== true && verdict !== undefined) throw refusedBy(validator, verdict, value, field, self);
  }
}
