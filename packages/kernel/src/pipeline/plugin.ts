import { DefinitionError } from "../errors/errors";
import { checkOptionNames } from "../errors/unknown-names";
import { isFunction } from "../runtime/objects";
import type { PluginHooks } from "./definition";

/** Lets a field of the class `Bare` that has no converter also take `Input`. Join several with `|`. */
export interface Widening<Bare = unknown, Input = unknown> {
  readonly bare: Bare;
  readonly input: Input;
}

/**
 * A feature, as a plain value.
 *
 * @typeParam Members - What it adds to the instance type, or a `PluginTypes` that says more.
 * @typeParam Inputs - How it widens constructor inputs.
 * @typeParam FrozenMembers - What it adds to the instance type of frozen classes only.
 */
export interface Plugin<
  Members = unknown,
  Inputs extends Widening = Widening,
  FrozenMembers = unknown,
> extends PluginHooks {
  readonly "~plugin"?: { members: Members; inputs: Inputs; frozenMembers: FrozenMembers };
  /** A function has a `name` too. It also has this key, by which the compiler refuses `plugins: [order]`. */
  readonly [Symbol.hasInstance]?: "a function is not a plugin: call it";
}

/** Throws through `fail` unless the value is a well-formed plugin. */
export function checkPlugin(plugin: Plugin, fail: (reason: string) => never): void {
  if (isFunction(plugin)) fail(`has the function ${plugin.name} as a plugin: call it`);
  if (typeof plugin?.name !== "string") fail("has a plugin with no name");
  const known = ["name", "requires", "inherit", "collectFields", "transformFields", "emitMethods"];
  checkOptionNames(plugin, known, (reason) => fail(`has a plugin "${plugin.name}" that ${reason}`));
}

/** Declares a plugin. The type arguments are those of {@link Plugin}. */
export function definePlugin<Members = unknown, Inputs extends Widening = never, FrozenMembers = unknown>(
  plugin: PluginHooks,
): NoInfer<Plugin<Members, Inputs, FrozenMembers>> {
  checkPlugin(plugin, (reason) => {
    throw new DefinitionError(`definePlugin() ${reason}`);
  });
  return plugin;
}
