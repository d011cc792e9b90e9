import { definitionOf, NOTHING, setters, type Field, type Self } from "@attrs/kernel";
import { Attribute, laterOf } from "../attributes/attribute";
import { adapt, originalOf } from "../attributes/originals";
import type { LegacyConverter, LegacySetter, LegacyValidator, Settings } from "../attributes/types";
import { Converter, Factory, NO_OP } from "../attributes/wrappers";

const attributes = /* @__PURE__ */ new WeakMap<Field, Attribute>();

/** Notes that these are the two forms of one field of one class. */
export function link(attribute: Attribute, field: Field): void {
  attributes.set(field, attribute);
  laterOf(attribute).field = field;
}

function defaultOf(source: Field): unknown {
  const { factory, defaultFrom } = source;
  if (factory) return originalOf(factory) ?? Factory(factory);
  if (!defaultFrom) return source.hasDefault ? source.default : NOTHING;
  const make = adapt(defaultFrom, (self: unknown) => defaultFrom(self, source));
  return originalOf(defaultFrom) ?? Factory(make, { takes_self: true });
}

function converterOf(source: Field): LegacyConverter | undefined {
  if (!source.converter) return undefined;
  const convert = (value: unknown, self: Self): unknown => setters.convert(value, source, self);
  return originalOf(source.converter) ?? adapt(source.converters, Converter(convert, { takes_self: true }));
}

function validatorOf(source: Field): LegacyValidator | LegacyValidator[] {
  const validators = source.validators.map((validator): LegacyValidator => {
    const alone = source.evolve({ validator });
    const validate: LegacyValidator = (self, _attribute, value: unknown) =>
      setters.validate(value, alone, self);
    return originalOf(validator) ?? adapt(validator, validate);
  });
  return validators.length === 1 ? validators[0]! : validators;
}

function onSetattrOf(source: Field): Settings["on_setattr"] | undefined {
  const { onSet } = source;
  if (!onSet) return onSet === false ? NO_OP : undefined;
  const runHooks: LegacySetter = (self, _attribute, value: unknown) =>
    setters.pipe(...onSet)(value, source, self);
  return adapt(onSet, runHooks);
}

/**
 * The attribute for one of the kernel's records. A modern field is keyword-only unless it is positional.
 *
 * @param owner - The class that has the field, or an instance of it.
 */
export function toAttribute(source: Field, owner: unknown): Attribute {
  const known = attributes.get(source);
  if (known) return known;
  const { name, alias } = source;
  const attribute = new Attribute({
    name,
    alias: alias === name.replace(/^_+/, "") ? null : alias,
    type: source.type,
    default: defaultOf(source),
    converter: converterOf(source),
    validator: validatorOf(source),
    init: source.init,
    repr: source.repr,
    eq: source.eq,
    order: source.order,
    hash: source.hash === !!source.eq ? null : source.hash,
    kw_only: !definitionOf(owner)?.options.positional.includes(alias),
    on_setattr: onSetattrOf(source),
    metadata: source.metadata,
    inherited: source.inherited,
    description: source.description,
  });
  link(attribute, source);
  return attribute;
}
