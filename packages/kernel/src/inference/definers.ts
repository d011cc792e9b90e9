import type { Class } from "../runtime/objects";
import type { PositionalCheck } from "./arguments";
import type { OptionsFor } from "./class-options";
import type { ClassOf } from "./classes";
import type { NewMeta } from "./inheritance";
import type { AnyMeta } from "./meta";
import type { FieldsParameter } from "./mistakes";
import type { Noting } from "./options";
import type { PluginList, PluginsIn, TypesInOrder } from "./plugin-lists";

/** The `options` parameter, with the positional names checked against the arguments. */
export type OptionsParameter<M extends AnyMeta, Parent, Positional, Frozen, Plugins> = OptionsFor<
  M, Parent, Positional & NoInfer<PositionalCheck<M["args"], Positional>>, Frozen, Plugins>;

/** The class that results from the arguments of `define` and from what is preset. */
export type DefinedClass<Declared, Parent extends Class, Positional, Frozen, PresetPlugins, PresetOrder extends unknown[], List> = ClassOf<
  NewMeta<Declared, Parent, Frozen, PresetPlugins | PluginsIn<List>, [...PresetOrder, ...TypesInOrder<List>]>,
  Parent, Positional>;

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
    const Plugins extends PluginList = [],
    const Seen = Plugins,
  >(
    fields: FieldsParameter<Declared, Parent>,
    options?: OptionsParameter<
      NoInfer<NewMeta<Declared, Parent, false, never, [...PresetOrder, ...TypesInOrder<Seen>]>>,
      Parent, Positional, Frozen, Plugins> & Noting<"plugins", Seen>,
  ): DefinedClass<NoInfer<Declared>, NoInfer<Parent>, NoInfer<Positional>, NoInfer<Frozen>, PresetPlugins, PresetOrder, Plugins | Extract<Seen, undefined>>;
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
    const Plugins extends PluginList = [],
    const Seen = Plugins,
  >(
    name: string, fields: FieldsParameter<Declared, Parent>,
    options?: OptionsParameter<
      NoInfer<NewMeta<Declared, Parent, false, never, [...PresetOrder, ...TypesInOrder<Seen>]>>,
      Parent, Positional, Frozen, Plugins> & Noting<"plugins", Seen>,
  ): DefinedClass<NoInfer<Declared>, NoInfer<Parent>, NoInfer<Positional>, NoInfer<Frozen>, PresetPlugins, PresetOrder, Plugins | Extract<Seen, undefined>>;
}

/** What `createDefine` returns. */
export interface Definers<Frozen extends boolean, Plugins, Parent extends Class, Order extends unknown[] = []> {
  readonly define: Define<Frozen, Plugins, Parent, Order>;
  readonly frozen: Define<true, Plugins, Parent, Order>;
  readonly makeClass: MakeClass<Frozen, Plugins, Parent, Order>;
}
