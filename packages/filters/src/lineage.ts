import { perClass, type Definition, type Field } from "@attrs/kernel";

const FIELD = /* @__PURE__ */ Symbol.for("attrs.field");

/** A filter is told the field and not the class, and a subclass has its own record of each field. */
const forebears = /* @__PURE__ */ new WeakMap<Field, Field[]>();

/** Notes, once for each class, which records its fields have in its ancestors. */
export const traceLineage: (definition: Definition) => unknown = /* @__PURE__ */ perClass((definition) => {
  const inherited: Field[] = [];
  for (let ancestor = definition.parent; ancestor; ancestor = ancestor.parent)
    inherited.push(...ancestor.fields);
  for (const field of definition.fields) {
    const records = inherited.filter(({ name }) => name === field.name);
    // A legacy class may have a second base, which is not among its parents. What came from it stays untraced.
    if (!(records.at(-1) ?? field).inherited) forebears.set(field, records);
  }
  return definition;
});

/** The kernel's record for a field, which may be given as an `Attribute` of the legacy namespace. */
export function fieldBehind(field: Field): Field {
  return (field as { [FIELD]?: () => Field })[FIELD]?.() ?? field;
}

/**
 * Whether `field` is `original`, or what a subclass made of it. An inherited field that is untraced goes by its
 * name, so that `exclude` errs towards leaving it out.
 */
export function descendsFrom(field: Field, original: Field): boolean {
  if (field.name !== original.name) return false;
  return field === original || (forebears.get(field)?.includes(original) ?? field.inherited);
}
