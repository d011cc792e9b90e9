import type { Writer } from "../codegen/writer";
import type { Field } from "../fields/field-types";
import { pipe } from "../fields/setters";
import type { ClassBuilder } from "../pipeline/plugin";
import { defineHidden, type Members } from "../runtime/objects";

/** Gives a new instance one of its fields, as an own enumerable property, without running any hook. */
export interface Store {
  readonly run: (self: Members, value: unknown) => void;
  readonly write: (w: Writer, value: string) => string;
}

/**
 * A field with hooks is an own accessor over a hidden property. A private field or a WeakMap would be
 * out of reach where `this` is a Proxy, and would not notice an outside `Object.freeze`.
 */
export function slotOf(field: Field): symbol {
  return Symbol.for(`attrs.slot.${field.name}`);
}

export function storeFor(field: Field, cls: ClassBuilder): Store {
  const { name } = field;
  const hooks = cls.setHooks.get(name);
  if (hooks?.length) {
    const slot = slotOf(field);
    const hook = pipe(...hooks);
    const accessor = {
      get(this: Members) {
        return this[slot];
      },
      set(this: Members, value: unknown) {
        this[slot] = hook(value, field, this);
      },
      enumerable: true,
      configurable: true,
    };
    return {
      run(self, value) {
        defineHidden(self, slot, value);
        Object.defineProperty(self, name, accessor);
      },
      write(w, value) {
        const compiled = w.hoist(`{ ...${w.bind(accessor)}, get() { return this[${w.bind(slot)}]; } }`);
        return `Object.defineProperty(this, ${w.bind(slot)}, { value: ${value}, writable: true });
Object.defineProperty(this, ${w.quote(name)}, ${compiled});`;
      },
    };
  }
  // Plain assignment would call an inherited setter, or leave an Error's own `stack` non-enumerable.
  if (cls.isError || name in ((cls.options.extends ?? Object).prototype as object)) {
    const run: Store["run"] = (self, value) =>
      Object.defineProperty(self, name, { value, writable: true, enumerable: true, configurable: true });
    return { run, write: (w, value) => `${w.bind(run)}(this, ${value});` };
  }
  return {
    run: (self, value) => (self[name] = value),
    write: (w, value) => `${w.member("this", name)} = ${value};`,
  };
}
