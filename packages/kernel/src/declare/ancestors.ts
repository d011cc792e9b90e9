import type { Field } from "../fields/field-types";
import { perClass } from "../helpers/lookup";
import type { Definition } from "../pipeline/definition";
import type { Class, Members } from "../runtime/objects";

function sameDefault(a: Field, b: Field): boolean {
  return Object.is(a.default, b.default) && a.factory === b.factory && a.defaultFrom === b.defaultFrom;
}

/** The fields whose default was declared by the ancestor itself, or by a class between it and the last. */
function redefaulted(last: Definition, ancestor: Definition): string[] {
  return ancestor.declarations.flatMap((old) => {
    const field = last.declarations.find(({ name }) => name === old.name);
    return field?.hasDefault && (!old.inherited || !sameDefault(old, field)) ? [old.name] : [];
  });
}

const byAncestor = /* @__PURE__ */ perClass((last) => {
  const names = new Map<Class, string[]>();
  for (let each = last.parent; each; each = each.parent) {
    if (each.form === "attached") names.set(each.target, redefaulted(last, each));
  }
  return names;
});

/**
 * Runs where an attached ancestor's constructor ends, and forgets the property initialisers that a newer
 * default has replaced: later, nothing could tell whose value is whose.
 *
 * @returns Whether the class is such an ancestor of `last`, the instance's definition.
 */
export function leaveAncestor(instance: object, last: Definition, Ancestor: Class): boolean {
  const names = byAncestor(last).get(Ancestor);
  if (!names) return false;
  for (const name of names) if (Object.hasOwn(instance, name)) (instance as Members)[name] = undefined;
  return true;
}
