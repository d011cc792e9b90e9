import { compile } from "../codegen/writer";
import type { Field } from "../fields/field-types";
import { assigner } from "../fields/set-hooks";
import type { Definition } from "../pipeline/definition";
import { defineHidden, type Members } from "../runtime/objects";

/** Gives a new instance one of its fields, as an own enumerable property, without running any hook. */
export type Store = (self: Members, value: unknown) => void;

/**
 * A field with hooks is an own accessor over a hidden property. A private field or a WeakMap would be
 * out of reach where `this` is a Proxy, and would not notice an outside `Object.freeze`.
 */
export function slotOf(field: Field): symbol {
  return Symbol.for(`attrs.slot.${field.name}`);
}

/** How to store a field, or `undefined` where plain assignment will do. */
export function storeFor(
  field: Field,
  cls: Pick<Definition, "setHooks" | "isError" | "options">,
): Store | undefined {
  const { name } = field;
  const hooks = cls.setHooks.get(name);
  // Node prints an uncaught error's properties whatever hook it has, but it calls no getter and opens no function.
  const isVeiled = cls.isError && field.repr !== true;
  if (hooks || isVeiled) {
    const slot = slotOf(field);
    const wrap = (value: unknown): unknown => (isVeiled ? () => value : value);
    const assign = assigner(field, hooks ?? [], (self, value) => (self[slot] = wrap(value)));
    const accessor = {
      // Compiled, because one closure for the getters of all classes would make every read megamorphic.
      get:
        (!isVeiled && compile<() => unknown>(name, (w) => `function () { return this[${w.bind(slot)}]; }`)) ||
        function (this: Members) {
          return isVeiled ? (this[slot] as () => unknown)() : this[slot];
        },
      set(this: Members, value: unknown) {
        assign(this, value);
      },
      enumerable: true,
      configurable: true,
    };
    return (self, value) => {
      defineHidden(self, slot, wrap(value));
      Object.defineProperty(self, name, accessor);
    };
  }
  // Assignment would call an inherited setter, or leave an Error's own `stack` non-enumerable.
  if (cls.isError || name in ((cls.options.extends ?? Object).prototype as object)) {
    return (self, value) =>
      Object.defineProperty(self, name, { value, writable: true, enumerable: true, configurable: true });
  }
}
