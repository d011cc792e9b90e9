// These cannot wrap the modern ones, which turn what a validator throws into an issue. Here it passes through.

import { brief, className, repr, type Class, type Many, type Validator } from "@attrs/kernel";
import { refuse } from "../attributes/refusal";
import type { LegacyValidator, ReadyValidator } from "../attributes/types";
import { ValueError } from "../modules/exceptions";
import { readOptions, type Optional } from "../python/keywords";
import { isValueOf } from "../python/values";
import { badCall, ready, rulesOf, wrapped } from "./ready";

/** The options of `not_`. */
export interface NotOptions {
  /** The message of the `ValueError`. `{validator!r}` and `{exc_types!r}` in it are filled in. */
  msg: string;
  /** The errors that count as a refusal. By default `ValueError` and `TypeError`; any other passes through. */
  exc_types: Class<Error> | Iterable<Class<Error>>;
}

/** The members of `not_`. */
export interface NotMembers {
  validator: LegacyValidator;
  msg: string | null;
  exc_types: readonly Class<Error>[];
}

/** Lets `null` and `undefined` pass, and validates anything else. */
export function optional(given: Many<LegacyValidator>): ReadyValidator<{ validator: LegacyValidator }> {
  const validator = wrapped("optional", given);
  return ready(
    {
      kind: "optional",
      members: { validator },
      print: () => `<optional validator for ${repr(validator)} or None>`,
      rule: { kind: "optional", of: rulesOf(validator) },
    },
    (instance, attribute, value) => {
      if (value !== null && value !== undefined) validator(instance, attribute, value);
    },
  );
}

/** The rule of a validator that may be several. */
function ruleForAll(validator: LegacyValidator): Validator<never> {
  const of = rulesOf(validator);
  const all: Validator<never> = (...args) => of.forEach((one) => one(...args));
  return Object.assign(all, { rule: { kind: "and", of } as const });
}

/** Throws a `ValueError` unless at least one of the validators accepts the value. */
export function or_(...given: LegacyValidator[]): ReadyValidator<{ validators: readonly LegacyValidator[] }> {
  const validators: readonly LegacyValidator[] = given.flatMap((one) =>
    isValueOf("or_", one) ? (one as ReturnType<typeof or_>).validators : wrapped("or_", one),
  );
  return ready(
    {
      kind: "or_",
      members: { validators },
      print: () => `<or validator wrapping ${repr(validators)}>`,
      rule: { kind: "or", of: validators.map(ruleForAll) },
    },
    (instance, attribute, value: unknown) => {
      const errors = [];
      for (const validator of validators) {
        try {
          return void validator(instance, attribute, value);
        } catch (error) {
          errors.push(error);
        }
      }
      const [demand, cause] = ["must satisfy one of its validators", new AggregateError(errors)];
      throw refuse(instance, attribute, value, { raises: "ValueError", demand, cause });
    },
  );
}

function readErrorClasses(given: NotOptions["exc_types"] = [ValueError, TypeError]): readonly Class<Error>[] {
  const classes = (Symbol.iterator in Object(given) ? [...(given as [])] : [given]) as Class<Error>[];
  if (!classes.every((type) => type === Error || type?.prototype instanceof Error))
    badCall("not_")(`takes error classes as exc_types (got ${brief(given)})`);
  return Object.freeze(classes);
}

/** Throws a `ValueError` if the validator accepts the value. */
export function not_(given: LegacyValidator, options: Optional<NotOptions> = {}): ReadyValidator<NotMembers> {
  const validator = wrapped("not_", given);
  const { msg, exc_types: classes } = readOptions<NotOptions>(options, ["msg", "exc_types"], badCall("not_"));
  const exc_types = readErrorClasses(classes);
  const captured = `[${exc_types.map(className).join(", ")}]`;
  const message = msg?.replace(/\{(validator|exc_types)(?:!r)?\}/g, (_, name) =>
    name === "validator" ? repr(validator) : captured,
  );
  const of = rulesOf(validator);
  return ready(
    {
      kind: "not_",
      members: { validator, msg: msg ?? null, exc_types },
      print: () => `<not_ validator wrapping ${repr(validator)}, capturing ${captured}>`,
      rule: of.length === 1 ? { kind: "not", of } : undefined,
    },
    (instance, attribute, value: unknown) => {
      try {
        validator(instance, attribute, value);
      } catch (error) {
        if (exc_types.some((type) => error instanceof type)) return;
        throw error;
      }
      throw refuse(instance, attribute, value, {
        raises: "ValueError",
        demand: "must not satisfy the validator inside not_",
        message,
        args: [attribute, validator, value, exc_types],
      });
    },
  );
}
