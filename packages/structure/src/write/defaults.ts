import { evolve, NOTHING, postInit, type Field } from "@attrs/kernel";
import { Failure } from "../model/failure";
import type { ClassNode, Members, Slot, Walk } from "../model/nodes";
import { literalsOf } from "../model/choices";
import { defaultOf } from "../model/required";

function isEmpty(data: unknown): boolean {
  return typeof data === "object" && data !== null && !(data instanceof Failure) && !Object.keys(data).length;
}

/** Writes one field of an instance. `undefined` leaves the key out, which a reader takes for the default. */
export type SlotWriter = (self: Members, depth: number) => unknown;

export function slotWriter(owner: ClassNode, { field, node }: Slot, write: Walk): SlotWriter {
  const { name, factory } = field;
  // In an attached class, a property initialiser may stand in for an inherited default.
  const isDefaultSure = !(owner.isAttached && field.inherited);
  const isTag = literalsOf(node)?.length === 1 && !field.optional;
  const omits = owner.context.omitDefaults && isDefaultSure && !isTag;
  return (self, depth) => {
    const value = self[name];
    if (value === undefined) {
      const staysAbsent = field.hasDefault ? defaultOf(field, self) === undefined : field.optional;
      const reason = field.hasDefault ? "would be read back as its default" : "is required";
      return staysAbsent ? undefined : new Failure([{ message: `is undefined, but ${reason}` }]);
    }
    const isDefault = isDefaultSure && field.default !== NOTHING && Object.is(value, field.default);
    if (omits && isDefault) return undefined;
    const data = write(value, depth);
    // A default such as Infinity has no wire form, but comes back if it is left out.
    if (data instanceof Failure) return isDefault && !field.converter ? undefined : data;
    // A factory may give another time or id on every call. Only an empty result is taken to be stable.
    const mayBeDefault = omits && isEmpty(data) && (factory || field.default !== NOTHING);
    if (!mayBeDefault) return data;
    const fresh = defaultOf(field, self) as object | undefined;
    return fresh?.constructor === value!.constructor && isEmpty(write(fresh, depth)) ? undefined : data;
  };
}

/** The fields that are no arguments, count for equality, and can be seen to have changed since construction. */
export function stateFields({ Class, definition, slots }: ClassNode): Field[] {
  if (definition.options.frozen || postInit in Class.prototype) return [];
  return definition.fields.filter(
    (field) =>
      !field.init &&
      field.eq &&
      !field.factory &&
      !field.defaultFrom &&
      !field.converter &&
      !slots.some((slot) => slot.field === field),
  );
}

/** Whether such a field holds something that the constructor would not give it again. */
export function losesState(field: Field, self: Members): boolean {
  const initial = defaultOf(field, self);
  if (Object.is(self[field.name], initial)) return false;
  // The class's own constructor or property initialiser may be what set it.
  return Object.is(evolve(self)[field.name], initial);
}
