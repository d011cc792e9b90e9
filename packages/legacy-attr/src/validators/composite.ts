import { brief, isPlainObject, tagOf, type Class, type Many } from "@attrs/kernel";
import { and_, validatorsIn, type LegacyValidator } from "../attributes/callbacks";
import { readOptions, type Optional } from "../attributes/spellings";
import { NotCallableError, ValueError } from "../modules/exceptions";
import { describing, refusal, rulesOf } from "./refusal";

// These cannot wrap the modern ones, which turn what a validator throws into an issue. Here it passes through.

/** A validator, a list of them, or `None`. */
export type Validators = Many<LegacyValidator> | null;

/** The validators of `deep_mapping`, by name. */
export interface MappingValidators {
  key_validator: Validators;
  value_validator: Validators;
  mapping_validator: Validators;
}

/** The options of `not_`. */
export interface NotOptions {
  /** The message of the `ValueError`. */
  msg: string;
  /** The errors that count as a refusal. By default `ValueError` and `TypeError`; any other passes through. */
  exc_types: Class<Error> | readonly Class<Error>[];
}

function checked(caller: string, given: Validators): LegacyValidator[] {
  const validators = validatorsIn(given);
  for (const one of validators) {
    if (typeof one !== "function")
      throw new NotCallableError(`${caller}() takes validators (got ${brief(one)})`, one);
  }
  return validators;
}

function failing(caller: string): (reason: string) => never {
  return (reason) => {
    throw new TypeError(`${caller}() ${reason}`);
  };
}

/** Lets `null` and `undefined` pass, and validates anything else. */
export function optional(validator: Many<LegacyValidator>): LegacyValidator {
  const parts = checked("optional", validator);
  const all = and_(parts);
  return describing(
    (instance, attribute, value) =>
      value === null || value === undefined ? undefined : all(instance, attribute, value),
    { kind: "optional", of: rulesOf(parts) },
  );
}

/** Throws a `ValueError` unless at least one of the validators accepts the value. */
export function or_(...validators: LegacyValidator[]): LegacyValidator {
  const alternatives = validators.map((one) => checked("or_", one));
  const any: LegacyValidator = (instance, attribute, value) => {
    const errors = [];
    for (const alternative of alternatives) {
      try {
        return and_(alternative)(instance, attribute, value);
      } catch (error) {
        errors.push(error);
      }
    }
    throw new ValueError(refusal(instance, attribute, "must satisfy one of its validators", value), {
      cause: new AggregateError(errors),
    });
  };
  return describing(any, {
    kind: "or",
    of: rulesOf(alternatives.map((parts) => describing(() => {}, { kind: "and", of: rulesOf(parts) }))),
  });
}

/** Throws a `ValueError` if the validator accepts the value. */
export function not_(validator: LegacyValidator, options: Optional<NotOptions> = {}): LegacyValidator {
  const parts = checked("not_", validator);
  const { msg, exc_types = [ValueError, TypeError] } = readOptions<NotOptions>(
    options,
    ["msg", "exc_types"],
    failing("not_"),
  );
  const refusals = [exc_types].flat();
  if (!refusals.every((type) => type === Error || type?.prototype instanceof Error))
    failing("not_")(`takes error classes as exc_types (got ${brief(exc_types)})`);
  const inverse: LegacyValidator = (instance, attribute, value) => {
    try {
      and_(parts)(instance, attribute, value);
    } catch (error) {
      if (refusals.some((type) => error instanceof type)) return;
      throw error;
    }
    throw new ValueError(
      msg ?? refusal(instance, attribute, "must not satisfy the validator inside not_", value),
    );
  };
  return describing(inverse, parts.length === 1 ? { kind: "not", of: rulesOf(parts) } : undefined);
}

/** Validates an iterable as a whole, and then each of its members. */
export function deep_iterable(
  member_validator: Many<LegacyValidator>,
  iterable_validator?: Validators,
): LegacyValidator {
  const [members, whole] = [
    checked("deep_iterable", member_validator),
    checked("deep_iterable", iterable_validator),
  ];
  const [checkMember, checkWhole] = [and_(members), and_(whole)];
  const deep: LegacyValidator = (instance, attribute, value: Iterable<unknown>) => {
    checkWhole(instance, attribute, value);
    if (!(Symbol.iterator in Object(value)))
      throw new TypeError(refusal(instance, attribute, "must be iterable", value));
    for (const member of value) checkMember(instance, attribute, member);
  };
  return describing(deep, {
    kind: "deepIterable",
    keys: [],
    members: rulesOf(members),
    whole: rulesOf(whole),
  });
}

/** Validates a Map or plain object as a whole, and then each key and value. Name the validators, or list them. */
export function deep_mapping(
  key_validator?: Validators | Optional<MappingValidators>,
  value_validator?: Validators,
  mapping_validator?: Validators,
): LegacyValidator {
  const given = isPlainObject(key_validator)
    ? readOptions<MappingValidators>(
        key_validator,
        ["key_validator", "value_validator", "mapping_validator"],
        failing("deep_mapping"),
      )
    : { key_validator: key_validator, value_validator, mapping_validator };
  const [keys = [], members = [], whole = []] = [
    given.key_validator,
    given.value_validator,
    given.mapping_validator,
  ].map((one) => checked("deep_mapping", one));
  if (!keys.length && !members.length)
    throw new ValueError("deep_mapping() needs a key_validator or a value_validator");
  const [checkKey, checkValue, checkWhole] = [and_(keys), and_(members), and_(whole)];
  const deep: LegacyValidator = (instance, attribute, value: unknown) => {
    checkWhole(instance, attribute, value);
    const isMap = tagOf(value) === "Map";
    if (!isMap && !isPlainObject(value))
      throw new TypeError(refusal(instance, attribute, "must be a Map or a plain object", value));
    for (const [key, member] of isMap ? (value as Map<unknown, unknown>) : Object.entries(value as object)) {
      checkKey(instance, attribute, key);
      checkValue(instance, attribute, member);
    }
  };
  return describing(deep, {
    kind: "deepMapping",
    keys: rulesOf(keys),
    members: rulesOf(members),
    whole: rulesOf(whole),
  });
}
