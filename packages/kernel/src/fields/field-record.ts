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
  const field = {
    __proto__: fieldPrototype,
    name,
    alias: given.alias ?? String(name).replace(/^_+/, ""),
    type,
    default: constant,
    factory,
    defaultFrom,
    hasDefault,
    optional: brandOf(type) === "optional type" || constant === undefined || !(init || hasDefault),
    converter: converters[1] ? converters : converters[0],
    converters,
    validator: validators[1] ? validators : validators[0],
    validators,
    init,
    repr,
    eq,
    order: given.order ?? eq,
    hash: given.hash ?? !!eq,
    onSet: onSet && frozenList(onSet),
    metadata: Object.freeze({ ...given.metadata }),
    inherited: given.inherited ?? false,
  };
  defineHidden(field, "given", given);
  return Object.freeze(field) as unknown as Field;
}
