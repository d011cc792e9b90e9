import {
  createDefine as createBareDefine,
  type Class,
  type Define,
  type Definers,
  type MakeClass,
  type PluginList,
  type PluginsIn,
  type PresetOptions,
  type TypesInOrder,
} from "@attrs/kernel";
import { defaults, type DefaultPlugins } from "./defaults";

/** Returns `define`, `frozen` and `makeClass` with options and plugins preset, on top of the default plugins. */
export function createDefine<
  Frozen extends boolean = false,
  const Plugins extends PluginList = [],
  Parent extends Class = never,
>(
  preset: PresetOptions<Frozen, Plugins, Parent>,
): NoInfer<Definers<Frozen, DefaultPlugins | PluginsIn<Plugins>, Parent, TypesInOrder<Plugins>>> {
  return createBareDefine({ ...preset, plugins: [defaults, preset?.plugins] as PluginList });
}

/** Returns a base class with these fields and `equals`: `class Point extends define({ x: Number }) {}`. */
export const define: Define<false, DefaultPlugins> = /* @__PURE__ */ (() => createDefine({}).define)();

/** Like {@link define}, for a class whose instances cannot change, and so also have `hashCode`. */
export const frozen: Define<true, DefaultPlugins> = /* @__PURE__ */ (() => createDefine({}).frozen)();

/** Returns a finished class with this name and these fields, `equals`, and `hashCode` if it is frozen. */
export const makeClass: MakeClass<false, DefaultPlugins> = /* @__PURE__ */ (() =>
  createDefine({}).makeClass)();
