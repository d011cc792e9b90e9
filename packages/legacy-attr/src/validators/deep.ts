import { isPlainObject, repr, tagOf, type Many } from "@attrs/kernel";
import { refuse } from "../attributes/refusal";
import type { LegacyValidator, ReadyValidator } from "../attributes/types";
import { ValueError } from "../modules/exceptions";
import { readArguments, type Optional } from "../python/keywords";
import { badCall, ready, rulesOf, wrapped, type Validators } from "./ready";

/** The validators of `deep_iterable`, by name. */
export interface IterableValidators {
  member_validator: Many<LegacyValidator>;
  iterable_validator: Validators;
}

/** The validators of `deep_mapping`, by name. */
export interface MappingValidators {
  key_validator: Validators;
  value_validator: Validators;
  mapping_validator: Validators;
}

function ifGiven(caller: string, given: Validators | undefined): LegacyValidator | null {
  return given === undefined ? null : wrapped(caller, given);
}

/** The entries of what stands for a `dict`, or `undefined` for anything else. */
function entriesOf(value: unknown): [unknown, unknown][] | undefined {
  if (tagOf(value) === "Map") return [...(value as Map<unknown, unknown>)];
  return isPlainObject(value) && !(Symbol.iterator in value) ? Object.entries(value) : undefined;
}

/** Validates an iterable as a whole, and then each of its members. Those of a Map or plain object are its keys. */
export function deep_iterable(
  member_validator: Many<LegacyValidator> | Optional<IterableValidators>,
  iterable_validator?: Validators | Optional<IterableValidators>,
): ReadyValidator<{ member_validator: LegacyValidator; iterable_validator: LegacyValidator | null }>;
export function deep_iterable(...args: unknown[]): ReadyValidator {
  const kind = "deep_iterable";
  const names = ["member_validator", "iterable_validator"] as const;
  const given = readArguments<IterableValidators>(args, names, badCall(kind));
  const member = wrapped(kind, given.member_validator);
  const whole = ifGiven(kind, given.iterable_validator);
  return ready(
    {
      kind,
      members: { member_validator: member, iterable_validator: whole },
      print: () => `<${kind} validator for ${whole ? `${repr(whole)} ` : ""}iterables of ${repr(member)}>`,
      rule: { kind: "deepIterable", keys: [], members: rulesOf(member), whole: rulesOf(whole) },
    },
    (instance, attribute, value: Iterable<unknown>) => {
      whole?.(instance, attribute, value);
      const items = entriesOf(value)?.map(([key]) => key) ?? value;
      if (!(Symbol.iterator in Object(items)))
        throw refuse(instance, attribute, value, { raises: "TypeError", demand: "must be iterable" });
      for (const item of items) member(instance, attribute, item);
    },
  );
}

/** Validates a Map or plain object as a whole, and then each key and value. Name the validators, or list them. */
export function deep_mapping(
  key_validator?: Validators | Optional<MappingValidators>,
  value_validator?: Validators | Optional<MappingValidators>,
  mapping_validator?: Validators | Optional<MappingValidators>,
): ReadyValidator<Record<keyof MappingValidators, LegacyValidator | null>>;
export function deep_mapping(...args: unknown[]): ReadyValidator {
  const kind = "deep_mapping";
  const names = ["key_validator", "value_validator", "mapping_validator"] as const;
  const given = readArguments<MappingValidators>(args, names, badCall(kind));
  const [key = null, member = null, whole = null] = names.map((name) => ifGiven(kind, given[name]));
  if (!key && !member) throw new ValueError("deep_mapping() needs a key_validator or a value_validator");
  return ready(
    {
      kind,
      members: { key_validator: key, value_validator: member, mapping_validator: whole },
      print: () => `<${kind} validator for objects mapping ${repr(key)} to ${repr(member)}>`,
      rule: { kind: "deepMapping", keys: rulesOf(key), members: rulesOf(member), whole: rulesOf(whole) },
    },
    (instance, attribute, value: unknown) => {
      whole?.(instance, attribute, value);
      const entries = entriesOf(value);
      const demand = "must be a Map or a plain object";
      if (!entries) throw refuse(instance, attribute, value, { raises: "TypeError", demand });
      for (const entry of entries) {
        key?.(instance, attribute, entry[0]);
        member?.(instance, attribute, entry[1]);
      }
    },
  );
}
