import type { Plugin } from "../pipeline/plugin";

/** Freezes or seals the finished instance. */
export const frozenPlugin: Plugin = {
  name: "frozen",
  emitMethods(cls) {
    const { frozen, sealed } = cls.options;
    // Runtimes and frameworks add properties to errors in flight, so only an error's fields are locked.
    if (frozen && cls.isError) {
      const locked = { writable: false, configurable: false };
      cls.step(
        (self: object) => cls.fields.forEach(({ name }) => Object.defineProperty(self, name, locked)),
        {
          phase: "lock",
        },
      );
    } else if (frozen || sealed) {
      const lock = frozen ? "freeze" : "seal";
      cls.step((self: object) => (frozen ? Object.freeze(self) : Object.seal(self)), {
        phase: "lock",
        source: () => `Object.${lock}(this);`,
      });
    }
  },
};
