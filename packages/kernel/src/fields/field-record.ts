import { listOf, type Many } from "../runtime/objects";
import { BRAND, NOTHING } from "../runtime/symbols";
import { isOptionalType, type RuntimeType } from "./descriptors";
import type { Field, FieldChanges } from "./field-types";

const givenKey = "attrs.given";

/** The options as they were written. Keeping them lets a copy derive its alias, `order` and `hash` afresh. */
export function givenOptions(field: Field): FieldChanges {
  return (field as unknown as Record<symbol, FieldChanges>)[Symbol.for(givenKey)]!;
}

function frozenList<Item>(many: Many<Item>): readonly Item[] {
  return Object.freeze(listOf(many));
}

function evolve(this: Field, changes: FieldChanges): Field {
  const replacesDefault = "default" in changes || changes.factory || changes.defaultFrom;
  const noDefault = replacesDefault && { default: NOTHING, factory: undefined, defaultFrom: undefined };
  return createField({ ...givenOptions(this), ...noDefault, ...changes });
}

const fieldPrototype = { evolve };

/** Makes a record from options of any quality. They are checked later, when the class can be named. */
export function createField(given: FieldChanges): Field {
  const { name = "", factory, defaultFrom, init = true, repr = true, eq = true, onSet } = given;
  const type = given.type as RuntimeType | undefined;
  const computed = !!(factory ?? defaultFrom);
  const constant: unknown =
    "default" in given && !(computed && given.default === undefined) ? given.default : NOTHING;
  const hasDefault = computed || constant !== NOTHING;
  const converters = frozenList(given.converter);
  const validators = frozenList(given.validator);
  const field = {
    name,
    alias: given.alias ?? String(name).replace(/^_+/, ""),
    type,
    default: constant,
    factory,
    defaultFrom,
    hasDefault,
    optional: isOptionalType(type) || constant === undefined || !(init || hasDefault),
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
  Object.setPrototypeOf(field, fieldPrototype);
  Object.defineProperty(field, BRAND, { value: "field" });
  Object.defineProperty(field, Symbol.for(givenKey), { value: given });
  return Object.freeze(field) as unknown as Field;
}
