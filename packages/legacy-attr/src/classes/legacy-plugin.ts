import type { ClassBuilder, Plugin } from "@attrs/kernel";
import type { LegacyRecord } from "./record";

/** A plugin for this class alone. Under the name of a modern one it replaces that, here but not in subclasses. */
export function legacyPlugin(name: string, record: LegacyRecord, emit?: (cls: ClassBuilder) => void): Plugin {
  return {
    name,
    inherit: false,
    emitMethods: (cls) =>
      emit?.({
        ...cls,
        // Unless `auto_detect` said otherwise, attrs writes over the user's methods.
        method(key, closure, options) {
          record.borrowed.prototype.delete(key);
          if (typeof key === "string") Object.defineProperty(closure, "name", { value: key });
          cls.method(key, closure, { overwrite: typeof key === "string", ...options });
        },
        static(key, value, options) {
          record.borrowed.statics.delete(key);
          cls.static(key, value, { overwrite: true, ...options });
        },
      }),
  };
}
