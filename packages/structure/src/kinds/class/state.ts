import { evolve, postInit, type Field } from "@attrs/kernel";
import { Failure, fault, gather } from "../../model/failure";
import type { Members } from "../../model/nodes";
import type { ClassNode } from "./node";
import { defaultOf } from "./required";

/** The fields that are no arguments, count for equality, and can be seen to have changed since construction. */
export function stateFields({ Class, definition, written }: ClassNode): Field[] {
  if (definition.options.frozen || postInit in Class.prototype) return [];
  return definition.fields.filter(
    (field) =>
      !field.init &&
      field.eq &&
      !field.factory &&
      !field.defaultFrom &&
      !field.converter &&
      !written.some((slot) => slot.field === field),
  );
}

/** Whether such a field holds something that the constructor would not give it again. */
function losesState(field: Field, self: Members): boolean {
  const initial = defaultOf(field, self);
  if (Object.is(self[field.name], initial)) return false;
  // The class's own constructor or property initialiser may be what set it.
  return Object.is(evolve(self)[field.name], initial);
}

/** Adds the state that would be lost to what was written of an instance, or to the failure to write it. */
export function checkState(state: readonly Field[], self: Members, written: unknown): unknown {
  let failure = written instanceof Failure ? written : undefined;
  for (const field of state) {
    if (failure?.isFinal || !losesState(field, self)) continue;
    const message = "has changed, but is no argument and would be lost: give it eq: false to leave it out";
    failure = gather(failure, fault("unwritable", message), field.name);
  }
  return failure ?? written;
}
