import {
  brief,
  DefinitionError,
  LimitError,
  listOf,
  ValidationError,
  verdictProblem,
  type Field,
  type Many,
  type Problem,
  type Self,
  type Validator,
} from "@attrs/kernel";
import { misuse } from "./ready";

/**
 * What a validator that did not pass returned or threw. It is put into words only on demand, because under
 * `not` and `or` a failure is routine.
 */
export interface Failure {
  readonly validator: Validator<never>;
  readonly value: unknown;
  /** `false` after a throw too. Anything else is a mistake in the validator, such as a Promise. */
  readonly verdict: unknown;
  readonly thrown?: { readonly error: unknown };
}

/** Flattens the validators that were passed to a combinator, and checks that they are functions. */
export function validatorsIn(caller: string, many: unknown): readonly Validator<never>[] {
  const validators = listOf(many as Many<Validator<never>>);
  for (const each of validators) if (typeof each !== "function") misuse(caller, "validator functions", each);
  return Object.freeze(validators);
}

/** Runs one validator. An error that is no judgement on the value goes on up. */
export function attempt(
  validator: Validator<never>,
  value: unknown,
  field: Field,
  self: Self,
): Failure | undefined {
  try {
    const verdict: unknown = validator(value as never, field, self);
    return verdict === true || verdict === undefined ? undefined : { validator, value, verdict };
  } catch (error) {
    if (error instanceof LimitError || error instanceof DefinitionError) throw error;
    return { validator, value, verdict: false, thrown: { error } };
  }
}

/** Runs validators in order until one fails. */
export function firstFailure(
  validators: readonly Validator<never>[],
  value: unknown,
  field: Field,
  self: Self,
): Failure | undefined {
  for (let index = 0; index < validators.length; index++) {
    const failure = attempt(validators[index]!, value, field, self);
    if (failure) return failure;
  }
  return undefined;
}

/** A failure in the words that the kernel would use, had it run the validator itself. */
export function problemsOf({ validator, value, thrown }: Failure): readonly Problem[] {
  if (!thrown) return [verdictProblem(validator, false, value)];
  const cause = thrown.error;
  if (cause instanceof ValidationError) return cause.problems.map((problem) => ({ cause, ...problem }));
  const detail = typeof cause === "string" ? cause : String((cause as Error | undefined)?.message ?? "");
  return [{ message: "is invalid", detail, got: brief(value), cause }];
}

/** Throws the problems for the kernel to put the class and field in front of. */
export function raise(problems: readonly Problem[]): never {
  // With no `cause` key, the kernel would name this error as the cause of its own copy.
  throw new ValidationError(problems.map((problem) => ({ cause: undefined, ...problem })));
}

/**
 * Reports a failure as a combinator's own. A mistaken verdict is returned as it is, so that it reaches the
 * kernel through any number of combinators, and no `not` or `or` can take it for a refusal.
 */
export function report(failure: Failure, place = (problem: Problem): Problem => problem): boolean {
  return failure.verdict === false ? raise(problemsOf(failure).map(place)) : (failure.verdict as boolean);
}
