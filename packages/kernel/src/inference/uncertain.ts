// What the compiler makes of a plugin that a class may or may not get, such as `debug ? logged : undefined`.
import type { Plugin, Widening } from "../pipeline/plugin";
import type { Edited } from "./edits";
import type { AsPluginTypes, PluginTypes, Slot } from "./plugin-types";
import type { Spec } from "./specs";

/** Members that may be missing. */
export type Optionally<Members> = unknown extends Members ? unknown : Partial<Members>;

/** A field that is one of two. It may hold what either holds, and takes only what both take. */
export type EitherSpec<Without, With> = [Without, With] extends [With, Without]
  ? Without
  : [Without, With] extends [infer A extends Spec, infer B extends Spec]
    ? Spec<
        A["value"] | B["value"],
        A["input"] & B["input"],
        B["mode"] extends "optional" ? A["mode"] : B["mode"],
        A["alias"],
        never
      >
    : never;

/** A field that may not be there. */
export type AbsentOr<S> = S extends Spec
  ? Edited<S, { value: S["value"] | undefined; form: unknown }>
  : never;

/** The specs after a transformer that may not have run. A field that it adds is no argument. */
export type EitherSpecs<Without, With> = {
  [Name in keyof (Without & With)]: Name extends keyof Without
    ? Name extends keyof With
      ? EitherSpec<Without[Name], With[Name]>
      : AbsentOr<Without[Name]>
    : Edited<AbsentOr<With[Name & keyof With]>, { mode: "none" }>;
};

/** The types of a plugin that may be absent. */
export interface Possibly<Types> extends PluginTypes {
  readonly transformed: unknown extends Slot<Types, "transformed", unknown>
    ? unknown
    : EitherSpecs<this["specs"], Slot<Types, "transformed", Pick<this, "specs">>>;
  readonly members: Optionally<Slot<Types, "members", Pick<this, "specs" | "values" | "args">>>;
  readonly statics: Optionally<Slot<Types, "statics", Pick<this, "specs" | "values" | "args">>>;
  readonly inherit: Types extends { inherit: false } ? false : boolean;
}

/** A plugin that may be absent: its members are optional, and it widens no input. */
export type Uncertain<P> =
  P extends Plugin<infer Members, Widening, infer FrozenMembers>
    ? Plugin<
        [AsPluginTypes<Members>] extends [never] ? Optionally<Members> : Possibly<Members>,
        never,
        Optionally<FrozenMembers>
      >
    : never;
