import type { Spec } from "./specs";
import type { Plugin, Widening } from "../pipeline/plugin";

/** Plugins in a list, which may nest. */
export type PluginList = readonly (Plugin | PluginList | undefined)[];

/** The union of the plugins in a nested list. A list typed only as `PluginList` adds nothing. */
export type PluginsIn<List> = List extends readonly (infer Item)[]
  ? PluginList extends List
    ? never
    : PluginsIn<Item>
  : Extract<List, Plugin>;

/** The intersection of what a union of plugins adds to the instance type. */
export type MembersOf<Plugins, Frozen> = (
  Plugins extends Plugin<infer Members, Widening, infer FrozenMembers>
    ? (members: Frozen extends true ? Members & FrozenMembers : Members) => void
    : never
) extends (members: infer All) => void
  ? All
  : unknown;

/** The union of the ways in which a union of plugins widens inputs. */
export type WideningsOf<Plugins> =
  Plugins extends Plugin<unknown, infer Inputs> ? (Widening extends Inputs ? never : Inputs) : never;

/** What a field takes beyond its own input. */
export type Widened<S extends Spec, Widenings> = Widenings extends Widening
  ? Widenings["bare"] extends S["bare"]
    ? Widenings["input"]
    : never
  : never;
