import { brandOf, defineHidden, listOf, type Many } from "../runtime/objects";
import { BRAND, NOTHING } from "../runtime/symbols";
import type { Field, FieldChanges } from "./field-types";

/** A field with the options as they were written, from which a copy derives its alias and the rest afresh. */
export interface FieldRecord extends Field {
  readonly given: FieldChanges;
}

function frozenList<Item>(many: Many<Item>): readonly Item[] {
  return Object.freeze(listOf(many));
}

const fieldPrototype = {
  [BRAND]: "field",
  evolve(this: FieldRecord, changes: FieldChanges): Field {
    const replacesDefault = "default" in changes || changes.factory || changes.defaultFrom;
    const noDefault = replacesDefault && { default: NOTHING, factory: undefined, defaultFrom: undefined };
    return createField({ ...this.given, ...noDefault, ...changes });
  },
};

/** Makes a record from options of any quality. They are checked later, when the class can be named. */
export function createField(given: FieldChanges): Field {
  const { name = "", type, factory, defaultFrom, init = true, repr = true, eq = true, onSet } = given;
  const computed = !!(factory ?? defaultFrom);
  const constant: unknown =
    "default" in given && !(computed && given.default === undefined) ? given.default : NOTHING;
  const hasDefault = computed || constant !== NOTHING;
  const converters = frozenList(given.converter);
  const validators = frozenList(given.validator);
  // Made from a literal, each record would get a shape of its own in V8, which is slow to read and large.
  const field = Object.create(fieldPrototype) as Record<keyof Field, unknown>;
  field.name = name;
  field.alias = given.alias ?? String(name).replace(/^_+/, "");
  field.type = type;
  field.default = constant;
  field.factory = factory;
  field.defaultFrom = defaultFrom;
  field.hasDefault = hasDefault;
  field.optional = brandOf(type) === "optional type" || constant === undefined || !(init || hasDefault);
  field.converter = converters[1] ? converters : converters[0];
  field.converters = converters;
  field.validator = validators[1] ? validators : validators[0];
  field.validators = validators;
  field.init = init;
  field.repr = repr;
  field.eq = eq;
  field.order = given.order ?? eq;
  field.hash = given.hash ?? !!eq;
  field.onSet = onSet && frozenList(onSet);
  field.description = given.description;
  field.metadata = Object.freeze({ ...given.metadata });
  field.inherited = given.inherited ?? false;
  defineHidden(field, "given", given);
  return Object.freeze(field) as Field;
}
