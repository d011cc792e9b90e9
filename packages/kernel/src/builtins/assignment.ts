import { slotOf } from "../constructing/storage";
import { formatPath } from "../errors/validation-error";
import { convertField, validateField } from "../fields/callbacks";
import type { Field } from "../fields/field-types";
import type { Plugin } from "../pipeline/plugin";
import { className } from "../runtime/definitions";

/** `Object.freeze` leaves accessors working, but it does make the hidden property behind one read-only. */
function refuseIfFrozen(value: unknown, field: Field, self: object): unknown {
  if (!Object.isExtensible(self) && !Object.getOwnPropertyDescriptor(self, slotOf(field))?.writable) {
    throw new TypeError(
      `Cannot assign to ${formatPath([field.name], className(self))}: the object is frozen`,
    );
  }
  return value;
}

/** Gives mutable fields their `onSet` hooks. A field with nothing to run stays a plain property. */
export const assignmentPlugin: Plugin = {
  name: "assignment",
  emitMethods({ fields, options, setHooks, fail }) {
    if (options.frozen) {
      const hooked = fields.find((field) => field.onSet && !field.inherited);
      if (hooked || options.onSet) fail("cannot have onSet hooks, since the class is frozen", hooked?.name);
      return;
    }
    for (const field of fields) {
      const hooks = ((field.onSet ?? options.onSet ?? [convertField, validateField]) || []).filter(
        (hook) => (hook !== convertField || field.converter) && (hook !== validateField || field.validator),
      );
      if (hooks.length) setHooks.set(field.name, [refuseIfFrozen, ...hooks]);
    }
  },
};
