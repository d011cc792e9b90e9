import type { GeneratorSetHook, SetHook, Untracked } from "../fields/field-types";
import type { FieldTransformer } from "../pipeline/definition";
import type { Many, Self } from "../runtime/objects";
import type { AnyMeta, InstanceOf, ValuesOf } from "./meta";
import type { PluginList } from "./plugin-lists";

/** The options that every way of making a class takes. */
export interface CommonOptions<Instance, Frozen, Plugins> {
  /** Freezes each instance after post-init. Subclasses inherit it. */
  readonly frozen?: Frozen;
  /** Seals each instance, so that it takes no other property, not even a subclass's class field. */
  readonly sealed?: boolean;
  /** `false` emits no `toString`. */
  readonly repr?: boolean;
  /** What assigning a field does; by default convert, then validate. `false`: nothing. */
  readonly onSet?: false | Many<SetHook<Untracked> | GeneratorSetHook<Untracked>>;
  /** What the constructor does with a named argument that is no field's. By default it refuses it. */
  readonly unknownArguments?: "refuse" | "ignore";
  /** What the class stands for, for people. It reaches JSON Schema. */
  readonly description?: string;
  /** A rule across fields. It runs after their validators, and for subclasses too. */
  readonly validator?: Many<(self: Instance) => boolean | void>;
  /** A one-off plugin that only transforms fields. It runs after the plugins. */
  readonly fieldTransformer?: FieldTransformer;
  readonly plugins?: Plugins;
}

/** The options of `define`, `frozen` and `makeClass`. */
export interface ClassOptions<Values, Args, Parent, Positional, Frozen, Plugins> extends CommonOptions<
  Values,
  Frozen,
  Plugins
> {
  /** A name that survives minifiers. By default it is the name of the class being instantiated. */
  readonly name?: string;
  /** The parent: an attrs class or any other. */
  readonly extends?: Parent;
  /** Makes the arguments for the constructor of a parent that is no attrs class. */
  readonly superArgs?: (args: Args) => readonly unknown[];
  /** The arguments to take by position, ahead of one object with the rest. */
  readonly positional?: Positional;
}

/** The options of `attach`. With `positional`, `evolve` calls the class's constructor that way. */
export interface AttachOptions<C> extends CommonOptions<InstanceOf<C>, boolean, PluginList> {
  readonly name?: string;
  readonly positional?: readonly string[];
}

/** The options that `createDefine` can preset. */
export interface PresetOptions<Frozen, Plugins, Parent> extends CommonOptions<Self, Frozen, Plugins> {
  readonly extends?: Parent;
  readonly superArgs?: (args: Readonly<Record<string, unknown>>) => readonly unknown[];
}

/** The class options, with callbacks typed from the fields. */
export type OptionsFor<M extends AnyMeta, Parent, Positional, Frozen, Plugins> = ClassOptions<
  ValuesOf<M["specs"], true>,
  M["args"],
  Parent,
  Positional,
  Frozen,
  Plugins
>;
