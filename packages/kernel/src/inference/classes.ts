import type { Changed, Override, Suits } from "./overrides";
import type { Spec, SpecOf } from "./specs";
import type { Class } from "../runtime/objects";
import type { ArgsOf, DataArgs, DataOf, PositionalParameters, Specs, Unprefixed } from "./arguments";
import type { MembersOf, WideningsOf } from "./plugins";

/** All that the compiler knows about an attrs class. */
export interface Meta<S extends Specs = Specs, Frozen = unknown, Plugins = unknown, Extra = unknown> {
  readonly specs: S;
  readonly frozen: Frozen;
  readonly plugins: Plugins;
  readonly args: ArgsOf<S, WideningsOf<Plugins>, Extra>;
}

/**
 * Carries a class's {@link Meta} on its instances, in types alone. It is a method so that a subclass's
 * becomes one more overload beside its parent's, and inference takes the last.
 */
export interface Carries<M> {
  "~attrs"?(): M;
}

/** The {@link Meta} of a class or instance type, or `never` if it has none. */
export type MetaOf<T> = (T extends Class<infer Instance> ? Instance : T) extends infer Instance
  ? "~attrs" extends keyof Instance
    ? NonNullable<Instance["~attrs"]> extends (() => infer M extends AnyMeta)
      ? M
      : never
    : never
  : never;

/** What every {@link Meta} has. */
export interface AnyMeta {
  readonly specs: Specs;
  readonly frozen: unknown;
  readonly plugins: unknown;
  readonly args: unknown;
}

/** The named arguments of a constructor, or its instances' data if it takes anything at all. */
export type TakenBy<Parent> = Parent extends abstract new (...args: infer Params) => infer Instance
  ? unknown[] extends Params
    ? DataArgs<Instance>
    : Extract<Params[0], object>
  : never;

/**
 * The specs that a parent hands down. An attached class has no {@link Meta}, so its fields are taken to be
 * the data members that its constructor has an argument for, and all of them optional.
 */
export type InheritedSpecs<Parent, Data = DataOf<InstanceOf<Parent>>, Taken = TakenBy<Parent>> = [
  MetaOf<Parent>,
] extends [never]
  ? [Taken] extends [never]
    ? Record<never, never>
    : {
        [Name in keyof Data as Unprefixed<Name> extends keyof Taken ? Name : never]-?: Spec<
          Data[Name],
          Taken[Unprefixed<Name> & keyof Taken],
          "optional",
          undefined,
          never
        >;
      }
  : MetaOf<Parent>["specs"];

/** The specs of the fields that a class declares and inherits. */
export type MergedSpecs<Declared, Inherited> = {
  [Name in keyof Inherited | keyof Declared]: Name extends keyof Declared
    ? Declared[Name] extends Override<infer C>
      ? Changed<Extract<Inherited[Name & keyof Inherited], Spec>, C>
      : SpecOf<Declared[Name]>
    : Inherited[Name & keyof Inherited];
};

/** Refuses each override that does not suit the field it inherits. */
export type OverrideCheck<Declared, Inherited> = {
  [Name in keyof Declared]: Declared[Name] extends Override<infer C>
    ? Name extends keyof Inherited
      ? Suits<Extract<Inherited[Name], Spec>, C>
      : "no ancestor has a field of this name to override"
    : unknown;
};

/** The fields of an instance. */
export type ValuesOf<S extends Specs, Frozen> = true extends Frozen
  ? { readonly [Name in keyof S]: S[Name]["value"] }
  : { -readonly [Name in keyof S]: S[Name]["value"] };

/** The inherited names that were redeclared with a type that the parent's does not cover. */
export type Clashes<Parent, S extends Specs> = {
  [Name in keyof S & keyof Parent]: [S[Name]["value"]] extends [Parent[Name]] ? never : Name;
}[keyof S & keyof Parent];

/**
 * What an instance keeps of its parent's type. Leaving names out makes methods into properties, which
 * cannot be overridden, and drops private members. So it is done where types clash, and to make inherited
 * fields read-only only where the parent has nothing to lose.
 */
export type Kept<Parent, S extends Specs, Frozen, Members> = [Clashes<Parent, S>] extends [never]
  ? true extends Frozen
    ? [Exclude<keyof Parent, keyof S | keyof Members | "~attrs">] extends [never]
      ? Pick<Parent, keyof Parent> extends Parent
        ? Pick<Parent, keyof Parent & "~attrs">
        : Parent
      : Parent
    : Parent
  : Omit<Parent, Clashes<Parent, S>>;

/** What `define`, `frozen` and `makeClass` return. */
export interface AttrsClass<Instance, Params extends unknown[]> {
  new (...args: Params): Instance;
  readonly prototype: Instance;
}

/** The instance type of a class with no parent. */
export type OwnInstance<M extends AnyMeta> = ValuesOf<M["specs"], M["frozen"]> &
  MembersOf<M["plugins"], M["frozen"]> &
  Carries<M>;

/** The class that a {@link Meta} describes, with its parent's members and statics. */
export type ClassOf<M extends AnyMeta, Parent extends Class, Positional> = [Parent] extends [never]
  ? AttrsClass<OwnInstance<M>, PositionalParameters<M["args"], Positional>>
  : AttrsClass<
      Kept<InstanceOf<Parent>, M["specs"], M["frozen"], MembersOf<M["plugins"], M["frozen"]>> &
        OwnInstance<M>,
      PositionalParameters<M["args"], Positional>
    > &
      Omit<Parent, "prototype">;

/** The instances of a class. */
export type InstanceOf<C> = C extends Class<infer Instance> ? Instance : never;

/** The {@link Meta} of a class, from what it declares and what it inherits. */
export type NewMeta<Declared, Parent, Frozen, Plugins> = [Parent] extends [never]
  ? Meta<{ [Name in keyof Declared]: SpecOf<Declared[Name]> }, Frozen, Plugins>
  : Meta<
      MergedSpecs<Declared, InheritedSpecs<Parent>> extends infer S extends Record<string, Spec> ? S : never,
      true extends MetaOf<Parent>["frozen"] ? true : Frozen,
      Plugins | MetaOf<Parent>["plugins"],
      Parent extends Class<Error> ? { cause?: unknown } : unknown
    >;
