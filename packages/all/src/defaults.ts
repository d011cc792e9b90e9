import { eq, type Equatable } from "@attrs/compare";
import { hash, type Hashable } from "@attrs/hash";
import { definePlugin, type Plugin } from "@attrs/kernel";

/** The plugins that every class from `@attrs/all` has: `equals` always, and `hashCode` when it is frozen. */
export type DefaultPlugins = Plugin<Equatable, never> | Plugin<unknown, never, Hashable>;

/** It has the name of `hash()`, so that a class's own `hash({ ... })` replaces it. */
function hashWhenFrozen(): Plugin<unknown, never, Hashable> {
  const plugin: Plugin<unknown, never, Hashable> = definePlugin<unknown, never, Hashable>({
    name: "hash",
    emitMethods(cls) {
      // A default must not displace the choice of an ancestor that was defined without the defaults.
      const { plugins, frozen } = cls.options;
      const inherited = plugins.slice(0, plugins.indexOf(plugin)).findLast(({ name }) => name === "hash");
      (inherited ?? (frozen ? hash() : undefined))?.emitMethods?.(cls);
    },
  });
  return plugin;
}

export const defaults: DefaultPlugins[] = /* @__PURE__ */ (() => [eq(), hashWhenFrozen()])();
