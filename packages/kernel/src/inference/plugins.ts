// What a class's plugins add to its instances, to the class itself and to its inputs.
import type { Plugin, Widening } from "../pipeline/plugin";
import type { AsPluginTypes, Slot } from "./plugin-types";
import type { Spec } from "./specs";

/** The first type argument of a `Plugin` if it lists members, or `unknown` if it is a `PluginTypes`. */
export type AsMembers<Members> = [AsPluginTypes<Members>] extends [never] ? Members : unknown;

/** The intersection of the members that a union of plugins adds to any class's instances. */
export type MembersOf<Plugins, Frozen> = (
  Plugins extends Plugin<infer Members, Widening, infer FrozenMembers>
    ? (members: Frozen extends true ? AsMembers<Members> & FrozenMembers : AsMembers<Members>) => void
    : never
) extends (members: infer All) => void
  ? All
  : unknown;

/** The intersection of what a union of `PluginTypes` works out from the `Known` fields of one class. */
export type AddedBy<Types, Name extends "members" | "statics", Known> = (
  Types extends unknown ? (added: Slot<Types, Name, Known>) => void : never
) extends (added: infer All) => void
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
