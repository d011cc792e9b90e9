import { perClass, type Definition, type Field } from "@attrs/kernel";

/** A filter is told the field and not the class, and a subclass has its own record of each field. */
const forebears = /* @__PURE__ */ new WeakMap<Field, Field[]>();

/** Notes, once for each class, which records its fields have in its ancestors. */
export const traceLineage: (definition: Definition) => unknown = /* @__PURE__ */ perClass((definition) => {
  const inherited: Field[] = [];
  for (let ancestor = definition.parent; ancestor; ancestor = ancestor.parent)
    inherited.push(...ancestor.fields);
  for (const field of definition.fields) {
    forebears.set(
      field,
      inherited.filter(({ name }) => name === field.name),
    );
  }
  return definition;
});

/** Whether `field` is `original`, or what a subclass made of it. Outside a conversion it goes by the name. */
export function descendsFrom(field: Field, original: Field): boolean {
  if (field.name !== original.name) return false;
  return field === original || (forebears.get(field)?.includes(original) ?? field.inherited);
}
