// A static that takes the arguments one by one: `User.builder().name("Ada").build()`.
import { construct, definePlugin, type Class, type NamedArguments, type PluginTypes } from "@attrs/kernel";

export type RequiredNames<Args> = {
  [Name in keyof Args]-?: Partial<Args> extends Pick<Args, Name> ? never : Name;
}[keyof Args];

/** A method for each argument. `build` is no function until nothing is `Missing`. */
export type Builder<Instance, Args, Missing = RequiredNames<Args>> = {
  [Name in keyof Args]-?: (value: Args[Name]) => Builder<Instance, Args, Exclude<Missing, Name>>;
} & { build: [Missing] extends [never] ? () => Instance : { missing: Missing } };

export interface BuilderStatics<Args> {
  builder<Instance>(this: Class<Instance>): Builder<Instance, Args>;
}

export interface Buildable extends PluginTypes {
  statics: BuilderStatics<this["args"]>;
}

/** Each step makes a new builder, so that one which is half filled can be used again. */
function builderFor(Target: Class, aliases: readonly string[], args: NamedArguments): object {
  const steps = aliases.map((alias) => [
    alias,
    (value: unknown) => builderFor(Target, aliases, { ...args, [alias]: value }),
  ]);
  return { ...Object.fromEntries(steps), build: () => construct(Target, args) };
}

export const builder = definePlugin<Buildable>({
  name: "builder",
  emitMethods(cls) {
    const aliases = cls.fields.filter((field) => field.init).map((field) => field.alias);
    if (aliases.includes("build"))
      cls.fail('has an argument called "build", which its builder needs for itself');
    cls.static("builder", function (this: Class) {
      return builderFor(this, aliases, {});
    });
  },
});
