import { brief, className, type Self, type Validator } from "@attrs/kernel";
import type { Attribute } from "../attributes/attribute";
import type { Described, LegacyValidator } from "../attributes/callbacks";
import { ValueError } from "../modules/exceptions";

/** Names the class and attribute, says what is demanded, and shows the value unless it is hidden. */
export function refusal(instance: Self, { name, repr }: Attribute, demand: string, value: unknown): string {
  const owner = instance ? `${className(instance as object)}: ` : "";
  const shown =
    repr === false ? "" : ` (got ${typeof repr === "function" ? brief(value, repr) : brief(value)})`;
  return `${owner}'${name}' ${demand}${shown}`;
}

/** A legacy validator that throws where a modern predicate says no. */
export function refusing(
  predicate: Validator<never>,
  toError: (message: string, value: unknown) => Error = (message) => new ValueError(message),
): LegacyValidator {
  const validator: LegacyValidator = (instance, attribute, value: unknown) => {
    if (!(predicate as (value: unknown) => unknown)(value))
      throw toError(refusal(instance, attribute, predicate.message!, value), value);
  };
  return describing(validator, predicate.rule);
}

export function describing(validator: LegacyValidator, demands: Described["demands"]): LegacyValidator {
  return Object.assign(validator, { demands });
}

/** The validators as a rule lists them. Only what each demands is read. */
export function rulesOf(validators: readonly LegacyValidator[]): Validator<never>[] {
  return validators.map((validator) => Object.assign(() => {}, { rule: (validator as Described).demands }));
}
