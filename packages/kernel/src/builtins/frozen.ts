import type { Field } from "../fields/field-types";
import type { Plugin } from "../pipeline/plugin";

/** Freezes or seals the finished instance. */
export const frozenPlugin: Plugin = {
  name: "frozen",
  emitMethods(cls) {
    const { frozen, sealed } = cls.options;
    // Runtimes and frameworks add properties to errors in flight, so only an error's fields are locked.
    if (frozen && cls.isError) {
      const lockField = (self: object, { name, repr }: Field): object =>
        Object.defineProperty(self, name, {
          configurable: false,
          // A hidden field of an error is an accessor.
          ...(repr === true ? { writable: false } : { set: undefined as never }),
        });
      cls.step((self: object) => cls.fields.forEach((field) => lockField(self, field)), { phase: "lock" });
    } else if (frozen || sealed) {
      const lock = frozen ? "freeze" : "seal";
      cls.step((self: object) => (frozen ? Object.freeze(self) : Object.seal(self)), {
        phase: "lock",
        source: () => `Object.${lock}(this);`,
      });
    }
  },
};
