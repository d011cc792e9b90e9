import { field, listOf, repr, setters, type Many, type Self, type Validator } from "@attrs/kernel";
import { asFunction } from "../python/calling";
import { asValue } from "../python/values";
import { adapt } from "./originals";
import type {
  AttributeRecord,
  ConverterLike,
  LegacyConverter,
  LegacySetter,
  LegacyValidator,
  ReadyValidator,
} from "./types";
import { Converter } from "./wrappers";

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
  asValue(adapted, { kind: "modern", parts: () => [modern], print: () => repr(modern) });
  return adapt(modern, Object.assign(adapted, { demands: modern.rule }));
}

/** The single validators in a list, or behind one that {@link and_} made. */
export function validatorsIn(validators: Many<LegacyValidator> | null): LegacyValidator[] {
  return listOf(validators ?? []).flatMap(
    (one) => (one as Composed<LegacyValidator> | null)?.parts ?? asLegacy(one),
  );
}

/** A validator that runs all of these in turn. */
export function and_(...validators: Many<LegacyValidator>[]): ReadyValidator {
  const parts = validatorsIn(validators);
  const all: LegacyValidator = (instance, attribute, value) => {
    for (const validator of parts) validator(instance, attribute, value);
  };
  return asValue(Object.assign(all, { parts }), {
    kind: "and_",
    parts: () => [parts],
    print: () => `<and validator wrapping ${repr(parts)}>`,
  });
}

/** A validator as it is, or a list of them as one. */
export function oneValidator(given: Many<LegacyValidator>): LegacyValidator {
  return typeof given === "function" ? asLegacy(given) : and_(given);
}

/** A function that calls a converter with the arguments that it takes. */
export function converting(
  converter: ConverterLike,
): (value: unknown, instance?: Self, attribute?: AttributeRecord) => unknown {
  if (converter instanceof Converter) return converter;
  const convert = asFunction<[unknown], unknown>(converter);
  return (value) => convert(value);
}

/** Makes a converter of `convert`: a plain function, unless one of the converters that it calls takes more. */
export function converterOver(
  inner: readonly ConverterLike[],
  convert: (value: unknown, instance?: Self, attribute?: AttributeRecord) => unknown,
): LegacyConverter {
  return inner.some((converter) => converter instanceof Converter)
    ? Converter(convert, { takes_self: true, takes_field: true })
    : (value: unknown) => convert(value);
}

/** A converter that runs all of these, each on the result of the one before. */
export function pipeConverters(...converters: ConverterLike[]): LegacyConverter {
  const steps = converters.map(converting);
  return converterOver(converters, (value, instance, attribute) =>
    steps.reduce((current, step) => step(current, instance, attribute), value),
  );
}

/** A hook that runs all of these, each on the result of the one before. */
export function pipeSetters(...parts: LegacySetter[]): LegacySetter {
  const all: LegacySetter = (instance, attribute, value: unknown) =>
    parts.reduce((current, setter) => setter(instance, attribute, current), value);
  return Object.assign(all, { parts });
}
