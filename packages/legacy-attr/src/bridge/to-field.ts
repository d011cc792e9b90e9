import {
  field,
  isType,
  setters,
  tagOf,
  unwrapped,
  withContext,
  type Field,
  type FieldChanges,
  type SetHook,
  type Validator,
} from "@attrs/kernel";
import type { Attribute } from "../attributes/attribute";
import { converting, validatorsIn, type Composed, type Described } from "../attributes/callbacks";
import { adapt, originalOf } from "../attributes/originals";
import { concealed } from "../attributes/refusal";
import type { LegacySetter, LegacyValidator, Settings } from "../attributes/types";
import { contextFor, Factory, NO_OP } from "../attributes/wrappers";
import { convert, validate } from "../modules/setters";
import { asFunction } from "../python/calling";
import { toAttribute } from "./to-attribute";

/** The kernel's form of an `on_setattr`. Its own `convert` and `validate` let it skip fields with neither. */
export function toSetHooks(hook: NonNullable<Settings["on_setattr"]>): false | SetHook[] {
  if (hook === NO_OP) return false;
  const { parts } = hook as Composed<LegacySetter>;
  if (parts) return parts.flatMap((part) => toSetHooks(part) || []);
  if (hook === convert || hook === validate) return [hook === convert ? setters.convert : setters.validate];
  const call: SetHook = (value, target, self) => hook(self, toAttribute(target, self), value);
  // The kernel knows a generator by its function, so the adapter must be one too.
  function* delegate(...args: Parameters<SetHook>): Generator {
    yield* call(...args) as Generator;
  }
  return originalOf(hook) ?? [tagOf(hook) === "GeneratorFunction" ? delegate : call];
}

function defaultOptions(attribute: Attribute): FieldChanges {
  const given = attribute.default;
  if (!(given instanceof Factory)) {
    // Python lets instances share a mutable default, and lets a function be one. The kernel refuses both.
    return Object(given) === given ? { factory: adapt(given, () => given) } : { default: given };
  }
  const make = asFunction<unknown[], unknown>(given.factory);
  if (!given.takes_self && !given.takes_field)
    return { factory: make === given.factory ? make : adapt(given, () => make()) };
  return {
    defaultFrom:
      originalOf(given.factory) ?? adapt(given, (self) => make(...contextFor(given, self, attribute))),
  };
}

function toConverter(attribute: Attribute): FieldChanges["converter"] {
  const { converter } = attribute;
  if (!converter) return undefined;
  const run = converting(converter);
  const adapter = withContext((value, _field, self) => {
    try {
      return run(value, self, attribute);
    } catch (error) {
      throw concealed(error, self, attribute, value);
    }
  });
  return originalOf(converter) ?? adapt(converter, unwrapped(adapter));
}

function toValidator(validator: LegacyValidator, attribute: Attribute): Validator {
  const adapter = unwrapped<Validator>((value, _field, self) => {
    try {
      validator(self, attribute, value);
    } catch (error) {
      throw concealed(error, self, attribute, value);
    }
  });
  const rule = (validator as Described).demands;
  return originalOf(validator) ?? adapt(validator, Object.assign(adapter, { rule }));
}

/** The kernel's record for an attribute. */
export function toField(attribute: Attribute): Field {
  const { type, on_setattr, eq_key, order_key } = attribute;
  return field().evolve({
    name: attribute.name,
    alias: attribute.alias_is_default ? undefined : attribute.alias,
    type: isType(type) ? type : undefined,
    ...defaultOptions(attribute),
    converter: toConverter(attribute),
    validator: validatorsIn(attribute.validator).map((validator) => toValidator(validator, attribute)),
    init: attribute.init,
    repr: attribute.repr,
    eq: eq_key ? asFunction(eq_key) : attribute.eq,
    order: order_key ? asFunction(order_key) : attribute.order,
    hash: attribute.hash ?? undefined,
    onSet: on_setattr === null ? undefined : toSetHooks(on_setattr),
    metadata: attribute.metadata,
    inherited: attribute.inherited,
    description: attribute.description,
  });
}
