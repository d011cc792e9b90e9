import { brief, type Many, type Rule, type Validator } from "@attrs/kernel";
import { oneValidator, validatorsIn, type Described } from "../attributes/callbacks";
import type { AttributeRecord, LegacyValidator, ReadyValidator } from "../attributes/types";
import { NotCallableError } from "../modules/exceptions";
import type { Fail } from "../python/errors";
import { asValue } from "../python/values";

/** A validator, a list of them, or `None`. */
export type Validators = Many<LegacyValidator> | null;

/** What a ready validator says of itself. */
interface Self<Members> {
  readonly kind: string;
  /** Python's attributes of it. Two validators of one kind are equal if these are. */
  readonly members: Members;
  readonly print: () => string;
  /** What it demands, where `jsonSchema` can translate that. */
  readonly rule?: Rule | undefined;
}

/** Makes a ready validator of a fresh function. */
export function ready<Members extends object>(
  { kind, members, print, rule }: Self<Members>,
  validator: LegacyValidator,
): ReadyValidator<Members> {
  Object.defineProperties(validator, { name: { value: kind }, demands: { value: rule } });
  return asValue(Object.assign(validator, members), {
    kind,
    parts: () => Object.values(members) as unknown[],
    print,
  });
}

/** The validators inside one, as a rule lists them: in the modern form, for a value that belongs to no field. */
export function rulesOf(validators: Validators): Validator<never>[] {
  const nameless = { name: "value", repr: false } as AttributeRecord;
  return validatorsIn(validators).map((validator) =>
    Object.assign((value: unknown) => void validator(undefined, nameless, value), {
      rule: (validator as Described).demands,
    }),
  );
}

/** One validator for what a ready one was given to wrap. */
export function wrapped(caller: string, given: Validators | undefined): LegacyValidator {
  for (const one of given === null || given === undefined ? [null] : validatorsIn(given)) {
    if (typeof one !== "function")
      throw new NotCallableError(
        `${caller}() takes validators, which must be callable (got ${brief(one)})`,
        one,
      );
  }
  return oneValidator(given as Many<LegacyValidator>);
}

/** Refuses a bad call of a ready validator. */
export function badCall(caller: string): Fail {
  return (reason) => {
    throw new TypeError(`${caller}() ${reason}`);
  };
}

/** Asks a ready modern validator that needs no field. */
export function passes(validator: Validator<never>, value: unknown): boolean {
  return !!(validator as (value: unknown) => unknown)(value);
}
