// From the `plugins` option as it is written to the plugins in it.
import type { Plugin } from "../pipeline/plugin";
import type { AsPluginTypes } from "./plugin-types";
import type { Possibly, Uncertain } from "./uncertain";

/** Plugins in a list, which may nest. */
export type PluginList = readonly (Plugin | PluginList | undefined)[];

/** The `PluginTypes` of those among a union of plugins that have them. */
export type TypesOf<Plugins> = Plugins extends Plugin<infer Members> ? AsPluginTypes<Members> : never;

/**
 * The plugins of an array, which does not say which of its items may be `undefined`. Plain members get the
 * benefit of the doubt, so that `[eq(), debug ? logged : undefined]` in a variable gives `equals`.
 */
export type PluginsInArray<Item> =
  PluginsInBranch<Item> extends infer P
    ? P extends unknown
      ? [TypesOf<P>] extends [never]
        ? P
        : undefined extends Item
          ? Uncertain<P>
          : P
      : never
    : never;

/** The plugins in each branch of an entry such as `debug ? [a, b] : a`. */
export type PluginsInBranch<Branch> = Branch extends readonly [infer First, ...infer Rest]
  ? PluginsIn<First> | PluginsInBranch<Rest>
  : Branch extends readonly (infer Item)[]
    ? PluginList extends Branch
      ? never
      : PluginsInArray<Item>
    : Extract<Branch, Plugin>;

/** The branches of an entry that do not have the plugin `P`. */
export type BranchesWithout<Entry, P> = Entry extends unknown
  ? [Extract<PluginsInBranch<Entry>, P>] extends [never]
    ? Entry
    : never
  : never;

/** The union of the plugins in a nested list. A list typed only as `PluginList` adds nothing. */
export type PluginsIn<List> =
  PluginsInBranch<List> extends infer P
    ? P extends unknown
      ? [BranchesWithout<List, P>] extends [never]
        ? P
        : Uncertain<P>
      : never
    : never;

/** Whether a type has alternatives that differ. */
export type IsUnion<T, Whole = T> = true extends (
  T extends unknown ? ([Whole] extends [T] ? false : true) : never
)
  ? true
  : false;

/** The `PluginTypes` in a nested list, in order. Those whose order is unknown share a place, as a union. */
export type TypesInOrder<List> = [TypesOf<PluginsInBranch<List>>] extends [never]
  ? []
  : undefined extends List
    ? NonNullable<List> extends infer Present
      ? EachPossibly<TypesInOrder<Present>>
      : never
    : [IsUnion<List>, List] extends [false, readonly [infer First, ...infer Rest]]
      ? [...TypesInOrder<First>, ...TypesInOrder<Rest>]
      : [IsUnion<List>, List] extends [false, readonly [...infer Front, infer Last]]
        ? [...TypesInOrder<Front>, ...TypesInOrder<Last>]
        : [TypesOf<PluginsIn<List>>];

/** The types of a list that may be absent as a whole. */
export type EachPossibly<Order> = Order extends [infer First, ...infer Rest]
  ? [First extends unknown ? Possibly<First> : never, ...EachPossibly<Rest>]
  : [];
