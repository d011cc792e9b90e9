import type { Class } from "../runtime/objects";
import type { PositionalCheck } from "./arguments";
import type { IfAll } from "./changes";
import type { OptionsFor } from "./class-options";
import type { ClassOf } from "./classes";
import type { NewMeta } from "./inheritance";
import type { FieldsParameter } from "./mistakes";
import type { Noting } from "./options";
import type { PluginList, PluginsIn, TypesInOrder } from "./plugin-lists";

/**
 * The `options` parameter, with the positional names checked against the arguments: against the declared ones where
 * no plugin is known to change them, as in a function that is generic in its plugins.
 */
export type OptionsParameter<
  Declared,
  Order extends unknown[],
  Parent,
  Positional,
  Frozen,
  Plugins,
> = OptionsFor<
  NoInfer<NewMeta<Declared, Parent, false, never, Order>>,
  Parent,
  Positional &
    NoInfer<
      IfAll<
        Order extends [] ? string : "yes",
        PositionalCheck<NewMeta<Declared, Parent, false, never, Order>["args"], Positional>,
        PositionalCheck<NewMeta<Declared, Parent, false, never>["args"], Positional>
      >
    >,
  Frozen,
  Plugins
>;

/** The class that results from the arguments of `define` and from what is preset. */
export type DefinedClass<
  Declared,
  Parent extends Class,
  Positional,
  Frozen,
  PresetPlugins,
  PresetOrder extends unknown[],
  List,
> = ClassOf<
  NewMeta<Declared, Parent, Frozen, PresetPlugins | PluginsIn<List>, [...PresetOrder, ...TypesInOrder<List>]>,
  Parent,
  Positional
>;

/**
 * The type of `define` and `frozen`. The type arguments are what `createDefine` has preset.
 *
 * `Seen` is the `plugins` option once more. The callbacks among the options are typed from it, which settles
 * it early, while `Plugins` stays open for a plugin that has callbacks of its own.
 */
export interface Define<
  PresetFrozen extends boolean = false,
  PresetPlugins = never,
  PresetParent extends Class = never,
  PresetOrder extends unknown[] = [],
> {
  <
    Declared extends Readonly<Record<string, unknown>>,
    Parent extends Class = PresetParent,
    const Positional extends readonly string[] = [],
    Frozen extends boolean = PresetFrozen,
    const Plugins extends PluginList = PluginList,
    const Seen = [],
  >(
    fields: FieldsParameter<Declared, Parent>,
    options?: OptionsParameter<
      Declared,
      [...PresetOrder, ...TypesInOrder<Seen>],
      Parent,
      Positional,
      Frozen,
      Plugins
    > &
      Noting<"plugins", Seen>,
  ): DefinedClass<
    NoInfer<Declared>,
    NoInfer<Parent>,
    NoInfer<Positional>,
    NoInfer<Frozen>,
    PresetPlugins,
    PresetOrder,
    Plugins | Extract<Seen, undefined>
  >;
}

/** The type of `makeClass`: that of {@link Define}, with the name first. */
export interface MakeClass<
  PresetFrozen extends boolean = false,
  PresetPlugins = never,
  PresetParent extends Class = never,
  PresetOrder extends unknown[] = [],
> {
  <
    Declared extends Readonly<Record<string, unknown>>,
    Parent extends Class = PresetParent,
    const Positional extends readonly string[] = [],
    Frozen extends boolean = PresetFrozen,
    const Plugins extends PluginList = PluginList,
    const Seen = [],
  >(
    name: string,
    fields: FieldsParameter<Declared, Parent>,
    options?: OptionsParameter<
      Declared,
      [...PresetOrder, ...TypesInOrder<Seen>],
      Parent,
      Positional,
      Frozen,
      Plugins
    > &
      Noting<"plugins", Seen>,
  ): DefinedClass<
    NoInfer<Declared>,
    NoInfer<Parent>,
    NoInfer<Positional>,
    NoInfer<Frozen>,
    PresetPlugins,
    PresetOrder,
    Plugins | Extract<Seen, undefined>
  >;
}

/** What `createDefine` returns. */
export interface Definers<
  Frozen extends boolean,
  Plugins,
  Parent extends Class,
  Order extends unknown[] = [],
> {
  readonly define: Define<Frozen, Plugins, Parent, Order>;
  readonly frozen: Define<true, Plugins, Parent, Order>;
  readonly makeClass: MakeClass<Frozen, Plugins, Parent, Order>;
}
