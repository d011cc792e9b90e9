import {
  field,
  isType,
  NOTHING,
  setters,
  unwrapped,
  withContext,
  type Converter as ModernConverter,
  type Field,
  type FieldChanges,
  type SetHook,
  type Validator,
} from "@attrs/kernel";
import { convert, validate } from "../modules/setters";
import { Attribute } from "./attribute";
import {
  NO_OP,
  runConverter,
  validatorsIn,
  type Composed,
  type Described,
  type LegacySetter,
} from "./callbacks";
import type { Settings } from "./options";
import { contextFor, Converter, Factory } from "./wrappers";

/** By adapter: what it adapts. Crossing the bridge twice gives back the original, not an adapter's adapter. */
const originals = /* @__PURE__ */ new WeakMap<object, unknown>();
/** The attribute that each field was made from, or has been turned into. */
const attributes = /* @__PURE__ */ new WeakMap<Field, Attribute>();

function adapt<Adapter extends object>(original: unknown, adapter: Adapter): Adapter {
  originals.set(adapter, original);
  return adapter;
}

function originalOf<Original>(adapter: unknown): Original | undefined {
  return originals.get(adapter as object) as Original | undefined;
}

/** The kernel's form of an `on_setattr`. Its own `convert` and `validate` let it skip fields with neither. */
export function toSetHooks(hook: NonNullable<Settings["on_setattr"]>): false | SetHook[] {
  if (hook === NO_OP) return false;
  const { parts } = hook as Composed<LegacySetter>;
  if (parts) return parts.flatMap((part) => toSetHooks(part) || []);
  if (hook === convert || hook === validate) return [hook === convert ? setters.convert : setters.validate];
  return originalOf(hook) ?? [(value, target, self) => hook(self, toAttribute(target), value)];
}

function defaultOptions(attribute: Attribute): FieldChanges {
  const given = attribute.default;
  if (!(given instanceof Factory)) {
    // Python lets instances share a mutable default, where the kernel would refuse it as a constant.
    return typeof given === "object" && given
      ? { factory: adapt({ default: given }, () => given) }
      : { default: given };
  }
  const { factory, takes_self, takes_field } = given;
  if (!takes_self && !takes_field) return { factory };
  return {
    defaultFrom: originalOf(factory) ?? ((self): unknown => factory(...contextFor(given, self, attribute))),
  };
}

/** The kernel's record for an attribute. */
export function toField(attribute: Attribute): Field {
  const { name, alias, type, converter, validator, on_setattr, eq, order } = attribute;
  const adaptValidator = (one: NonNullable<typeof validator>): Validator | Validator[] =>
    originalOf(one) ??
    Object.assign(
      unwrapped<Validator>((value, _field, self) => void one(self, attribute, value)),
      { rule: (one as Described).demands },
    );
  const result = field().evolve({
    name,
    alias: attribute.alias_is_default ? undefined : alias,
    type: isType(type) ? type : undefined,
    ...defaultOptions(attribute),
    converter: converter
      ? (originalOf<ModernConverter<unknown>[]>(converter) ??
        unwrapped(withContext((value, _field, self) => runConverter(converter, value, self, attribute))))
      : undefined,
    validator: validatorsIn(validator).map(adaptValidator),
    init: attribute.init,
    repr: attribute.repr,
    eq: attribute.eq_key ?? eq,
    order: attribute.order_key ?? order,
    hash: attribute.hash ?? undefined,
    onSet: on_setattr === null ? undefined : toSetHooks(on_setattr),
    metadata: attribute.metadata,
    inherited: attribute.inherited,
  });
  attributes.set(result, attribute);
  return result;
}

function defaultOf(source: Field): unknown {
  const { factory, defaultFrom } = source;
  if (factory) return originalOf<{ default: unknown }>(factory)?.default ?? Factory(factory);
  if (!defaultFrom) return source.hasDefault ? source.default : NOTHING;
  return Factory(
    adapt(defaultFrom, (self: unknown) => defaultFrom(self, source)),
    { takes_self: true },
  );
}

/** The attribute for one of the kernel's records. A modern field is keyword-only unless it is positional. */
export function toAttribute(source: Field, positional: readonly string[] = []): Attribute {
  let attribute = attributes.get(source);
  if (attribute) return attribute;
  const { name, alias, onSet, converters, validators } = source;
  const runHooks: LegacySetter = (self, _attribute, value: unknown) =>
    setters.pipe(...(onSet || []))(value, source, self);
  attribute = new Attribute({
    name,
    alias: alias === name.replace(/^_+/, "") ? null : alias,
    type: source.type,
    default: defaultOf(source),
    converter:
      source.converter &&
      adapt(
        converters,
        Converter((value: unknown, self) => setters.convert(value, source, self), { takes_self: true }),
      ),
    validator:
      source.validator &&
      adapt(validators, (self: unknown, _attribute: Attribute, value: unknown) =>
        setters.validate(value, source, self),
      ),
    init: source.init,
    repr: source.repr,
    eq: source.eq,
    order: source.order,
    hash: source.hash === !!source.eq ? null : source.hash,
    kw_only: !positional.includes(alias),
    on_setattr: onSet === false ? NO_OP : onSet && adapt(onSet, runHooks),
    metadata: source.metadata,
    inherited: source.inherited,
  });
  attributes.set(source, attribute);
  return attribute;
}
