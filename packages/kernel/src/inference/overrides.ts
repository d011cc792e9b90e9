import type { Field } from "../fields/field-types";
import type { ModeOf, NotAny } from "./options";
import type { Mode, Spec } from "./specs";

/** All that the compiler knows about one call of `override`. */
export interface Change<
  NewType extends Spec = Spec,
  Input = unknown,
  Keys = PropertyKey,
  Alias extends string | undefined = string | undefined,
  Init = boolean,
  Default = unknown,
  Output = unknown,
  Seen = unknown,
  Metadata = unknown,
> {
  /** `never` where the inherited type stays. */
  readonly type: NewType;
  readonly input: Input;
  readonly keys: Keys;
  readonly alias: Alias;
  readonly init: Init;
  readonly default: Default;
  /** What the new type or converter puts in the field. */
  readonly output: Output;
  /** What the new callbacks expect to find in it. */
  readonly seen: Seen;
  readonly metadata: Metadata;
}

/** What `override()` returns. */
export interface Override<C extends Change = Change> {
  /** Makes the subclass's field from the inherited one, or calls `fail`. */
  apply(inherited: Field | undefined, fail: (reason: string) => never): Field;
  readonly "~change": C;
}

/** The spec that supplies the value's type after a change. */
export type Retyped<Old extends Spec, C extends Change> = [C["type"]] extends [never] ? Old : C["type"];

/** The input after a change: the new converter's, else the old converter's, else the value's type. */
export type ChangedInput<Old extends Spec, C extends Change> = "converter" extends C["keys"]
  ? NotAny<C["input"]>
  : [Old["input"], Old["value"]] extends [Old["value"], Old["input"]]
    ? Retyped<Old, C>["value"]
    : Old["input"];

/** The mode that stands before the change's own default and `init` are counted. */
export type KeptMode<Old extends Spec, C extends Change> = Old["mode"] extends "none"
  ? "init" extends C["keys"]
    ? "optional"
    : "none"
  : undefined extends Old["value"]
    ? Retyped<Old, C>["mode"]
    : Old["mode"];

/** The mode after a change. A field that was no argument stays none until `init` says otherwise. */
export type ChangedMode<Kept extends Mode, C extends Change> = Kept extends "none"
  ? Kept
  : ModeOf<Kept, C["keys"], C["init"]>;

/** An inherited field's spec after a change. */
export type Changed<Old extends Spec, C extends Change> = Spec<
  Retyped<Old, C>["value"],
  ChangedInput<Old, C>,
  ChangedMode<KeptMode<Old, C>, C>,
  "alias" extends C["keys"] ? C["alias"] : Old["alias"],
  "converter" extends C["keys"] ? never : [Old["bare"]] extends [never] ? never : Retyped<Old, C>["bare"],
  "metadata" extends C["keys"] ? C["metadata"] : Old["metadata"],
  Retyped<Old, C>["form"]
>;

/** `unknown` where a change suits the inherited field, or else the reason, for the compiler to print. */
export type Suits<Old extends Spec, C extends Change> = [C["output"]] extends [Old["value"]]
  ? [C["default"]] extends [ChangedInput<Old, C> | Readonly<ChangedInput<Old, C>>]
    ? [Exclude<Old["value"], undefined>] extends [C["seen"]]
      ? unknown
      : "a callback of this override does not accept the inherited type"
    : "the default of this override is not of the inherited type"
  : "an override may only narrow the inherited type";

/** Refuses each override that does not suit the field it inherits. */
export type OverrideCheck<Declared, Inherited> = {
  [Name in keyof Declared]: Declared[Name] extends Override<infer C>
    ? Name extends keyof Inherited
      ? Suits<Extract<Inherited[Name], Spec>, C>
      : "no ancestor has a field of this name to override"
    : unknown;
};
