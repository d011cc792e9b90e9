import { field, listOf, setters, type Many, type Self, type Untracked, type Validator } from "@attrs/kernel";
import type { Attribute } from "./attribute";
import { contextFor, Converter } from "./wrappers";

/** Refuses a value by throwing. Its result is ignored. */
export type LegacyValidator<Value = Untracked> = (
  instance: Self,
  attribute: Attribute,
  value: Value,
) => unknown;

/** A function of the value, or a `Converter`. */
export type LegacyConverter<Value = unknown> = ((value: Untracked) => Value) | Converter<Value>;

/** Runs when a field is assigned, and returns the value to store. */
export type LegacySetter = (instance: Self, attribute: Attribute, value: Untracked) => unknown;

/** As `on_setattr`: assignment runs no hook. */
export const NO_OP: unique symbol = /* @__PURE__ */ Symbol.for("attrs.legacy.NO_OP");

/** What a composed or ready callback was made from, so that the kernel can be given the same. */
export interface Composed<Part> {
  readonly parts?: readonly Part[];
}

/** A ready validator also says what it demands, for `jsonSchema`. */
export interface Described {
  readonly demands?: Validator["rule"];
}

/** One of `@attrs/validators` answers with a result, which a legacy class would ignore, so it is adapted. */
function asLegacy(validator: LegacyValidator): LegacyValidator {
  if (typeof validator !== "function" || !("message" in validator || "rule" in validator)) return validator;
  const modern = validator as unknown as Validator;
  const template = field({ validator: modern });
  const adapted: LegacyValidator = (instance, { name, repr }, value: unknown) =>
    setters.validate(value, template.evolve({ name, repr }), instance);
  return Object.assign(adapted, { demands: modern.rule });
}

/** The single validators in a list, or behind one that {@link and_} made. */
export function validatorsIn(validators: Many<LegacyValidator> | null): LegacyValidator[] {
  return listOf(validators ?? []).flatMap(
    (one) => (one as Composed<LegacyValidator> | null)?.parts ?? asLegacy(one),
  );
}

/** A validator that runs all of these in turn. */
export function and_(...validators: Many<LegacyValidator>[]): LegacyValidator {
  const parts = validatorsIn(validators);
  const all: LegacyValidator = (instance, attribute, value) => {
    for (const validator of parts) validator(instance, attribute, value);
  };
  return Object.assign(all, { parts });
}

/** Calls a converter with the arguments that it takes. */
export function runConverter(
  converter: LegacyConverter,
  value: unknown,
  instance: Self,
  attribute: Attribute,
): unknown {
  if (typeof converter === "function") return converter(value);
  const convert = converter.converter;
  return convert(value, ...contextFor(converter, instance, attribute));
}

/** Makes a converter of `convert`: a plain function, unless one of the converters that it calls takes more. */
export function converterOver(
  inner: readonly LegacyConverter[],
  convert: (value: unknown, instance: Self, attribute: Attribute) => unknown,
): LegacyConverter {
  return inner.some((converter) => converter instanceof Converter)
    ? Converter(convert, { takes_self: true, takes_field: true })
    : (value) => convert(value, undefined, undefined as never);
}

/** A converter that runs all of these, each on the result of the one before. */
export function pipeConverters(...converters: LegacyConverter[]): LegacyConverter {
  return converterOver(converters, (value, instance, attribute) =>
    converters.reduce((current, converter) => runConverter(converter, current, instance, attribute), value),
  );
}

/** A hook that runs all of these, each on the result of the one before. */
export function pipeSetters(...parts: LegacySetter[]): LegacySetter {
  const all: LegacySetter = (instance, attribute, value: unknown) =>
    parts.reduce((current, setter) => setter(instance, attribute, current), value);
  return Object.assign(all, { parts });
}
