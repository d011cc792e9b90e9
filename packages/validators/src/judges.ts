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
  type Rule,
  type Self,
  type Validator,
} from "@attrs/kernel";
import type { Place } from "./places";
import { misuse, ready } from "./ready";

/** Why a value did not pass. It is put into words only on demand: under `not` and `or`, failing is routine. */
export interface Failure {
  /** `false`, or else what a mistaken validator returned, such as a Promise. */
  readonly verdict: unknown;
  readonly explain: () => readonly Problem[];
}

/** A validator that returns its failure. An exception costs hundreds of times as much. */
export type Judge = (value: unknown, field: Field, self: Self) => Failure | undefined;

/** The judges behind this package's compound validators. */
const judges = /* @__PURE__ */ new WeakMap<Validator<never>, Judge>();

export function refusal(explain: Failure["explain"]): Failure {
  return { verdict: false, explain };
}

/** The failure of a part, as one of the whole. */
export function placed({ verdict, explain }: Failure, place: Place): Failure {
  return { verdict, explain: () => explain().map(place) };
}

/** Throws the problems for the kernel to put the class and field in front of. */
export function raise(problems: readonly Problem[]): never {
  // With no `cause` key, the kernel would name this error as the cause of its own copy.
  throw new ValidationError(problems.map((problem) => ({ cause: undefined, ...problem })));
}

/** Lets combinators ask a validator's judge in its place. Another copy of this package calls the validator. */
export function withJudge(validator: Validator, judge: Judge): void {
  judges.set(validator, judge);
}

/** Makes a validator of a judge. A mistaken verdict goes to the kernel as it is, to be reported as such. */
export function compound(judge: Judge, message: string | undefined, rule?: Rule): Validator {
  const test: Validator = (value, field, self) => {
    const failure = judge(value, field, self);
    return !failure || (failure.verdict === false ? raise(failure.explain()) : (failure.verdict as boolean));
  };
  withJudge(test, judge);
  return ready(test, message, rule);
}

/** The failure of a validator that returned this verdict. */
export function returned(validator: Validator<never>, verdict: unknown, value: unknown): Failure {
  return { verdict, explain: () => [verdictProblem(validator, verdict, value)] };
}

/** An exception in the words that the kernel would use. One that is no judgement on the value goes on up. */
export function thrown(cause: unknown, value: unknown): Failure {
  if (cause instanceof LimitError || cause instanceof DefinitionError) throw cause;
  return refusal(() => {
    if (cause instanceof ValidationError) return cause.problems.map((problem) => ({ cause, ...problem }));
    const detail = typeof cause === "string" ? cause : String((cause as Error | undefined)?.message ?? "");
    return [{ message: "is invalid", detail, got: brief(value), cause }];
  });
}

/** Names the validator in those problems that no validator inside it has claimed. */
function signed({ code = "validator", rule }: Validator<never>, { verdict, explain }: Failure): Failure {
  return {
    verdict,
    explain: () => explain().map((problem) => (problem.code ? problem : { ...problem, code, rule })),
  };
}

export function judgeOf(validator: Validator<never>): Judge {
  const judge = judges.get(validator);
  if (judge) {
    return (value, field, self) => {
      const failure = judge(value, field, self);
      return failure && signed(validator, failure);
    };
  }
  return (value, field, self) => {
    try {
      const verdict: unknown = validator(value as never, field, self);
      return verdict === true || verdict === undefined ? undefined : returned(validator, verdict, value);
    } catch (error) {
      return signed(validator, thrown(error, value));
    }
  };
}

/** Runs validators in order until one fails. */
export function judgeOfAll(validators: readonly Validator<never>[]): Judge {
  if (!validators.length) return () => undefined;
  return validators
    .map(judgeOf)
    .reduce(
      (earlier, next) => (value, field, self) => earlier(value, field, self) ?? next(value, field, self),
    );
}

/** Flattens the validators that were passed to a combinator, and checks that they are functions. */
export function validatorsIn(caller: string, many: unknown): readonly Validator<never>[] {
  const validators = listOf(many as Many<Validator<never>>);
  for (const each of validators) if (typeof each !== "function") misuse(caller, "validator functions", each);
  return Object.freeze(validators);
}
