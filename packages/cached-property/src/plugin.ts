import { brief, definePlugin, DefinitionError, isPlainObject, type Plugin, type Self } from "@attrs/kernel";
import { addStore } from "./cells";
import { cacheGetter } from "./getter";

/** By name: the function that computes a cached property from the instance. */
export type Computations = { readonly [name: string | symbol]: (self: Self) => unknown };

/** What {@link cachedProperties} adds to instances. */
export type CachedMembers<Given extends Computations> = {
  readonly [Name in keyof Given]: ReturnType<Given[Name]>;
};

/**
 * Adds properties that are computed on first read, once for each instance:
 * `cachedProperties({ area: (self): number => self.side ** 2 })`.
 */
export function cachedProperties<Given extends Computations>(
  computations: Given,
): NoInfer<Plugin<CachedMembers<Given>, never>> {
  if (!isPlainObject(computations)) {
    throw new DefinitionError(`cachedProperties() takes an object of functions (got ${brief(computations)})`);
  }
  const entries = Reflect.ownKeys(computations).map((name) => [name, computations[name]!] as const);
  const plugin: Plugin<CachedMembers<Given>, never> = definePlugin<CachedMembers<Given>>({
    name: "cachedProperties",
    emitMethods(cls) {
      if (cls.options.sealed && !cls.options.frozen) cls.step(addStore, { phase: "before" });
      // A subclass inherits the getters, or whatever has overridden them since.
      const isInherited = cls.parent?.plugins.includes(plugin);
      for (const [name, compute] of entries) {
        const fail = (reason: string): never => cls.fail(reason, String(name));
        if (name === "constructor" || name === "__proto__") fail("cannot be the name of a cached property");
        if (typeof compute !== "function") fail(`needs a function to compute it (got ${brief(compute)})`);
        if (isInherited) continue;
        const getter = cacheGetter(name, function (this: object) {
          return compute(this);
        });
        cls.getter(name, getter, { overwrite: cls.form !== "attached" });
      }
    },
  });
  return plugin;
}
