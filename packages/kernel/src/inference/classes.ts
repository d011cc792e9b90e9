// From a `Meta` to the type of the class and of its instances.
import type { Class } from "../runtime/objects";
import type { PositionalParameters, Specs } from "./arguments";
import type { AnyMeta, Carries, InstanceOf, MetaOf, OrderOf, ValuesOf } from "./meta";
import type { AddedBy, MembersOf } from "./plugins";

/** The inherited names that were redeclared with a type that the parent's does not cover. */
export type Clashes<Parent, S extends Specs> = {
  [Name in keyof S & keyof Parent]: [S[Name]["value"]] extends [Parent[Name]] ? never : Name;
}[keyof S & keyof Parent];

/**
 * What an instance keeps of its parent's type. Leaving names out makes methods into properties, which
 * cannot be overridden, and drops private members. So it is done where types clash, and to make inherited
 * fields read-only only where the parent has nothing to lose.
 */
export type Kept<Parent, S extends Specs, Frozen, Members, Stale = never> = [
  Clashes<Parent, S> | Stale,
] extends [never]
  ? true extends Frozen
    ? [Exclude<keyof Parent, keyof S | keyof Members | "~attrs">] extends [never]
      ? Pick<Parent, keyof Parent> extends Parent
        ? Pick<Parent, keyof Parent & "~attrs">
        : Parent
      : Parent
    : Parent
  : Omit<Parent, Clashes<Parent, S> | (Stale & string)>;

/** What `define`, `frozen` and `makeClass` return. */
export interface AttrsClass<Instance, Params extends unknown[]> {
  new (...args: Params): Instance;
  readonly prototype: Instance;
}

/** The instance type of a class with no parent. */
export type OwnInstance<M extends AnyMeta> = ValuesOf<M["specs"], M["frozen"]> &
  MembersOf<M["plugins"], M["frozen"]> &
  Carries<M>;

/** The class that a `Meta` describes, with its parent's members and statics. */
export type ClassOf<M extends AnyMeta, Parent extends Class, Positional> =
  OrderOf<M> extends []
    ? PlainClass<M, Parent, PositionalParameters<M["args"], Positional>>
    : PluggedClass<M, Parent, PositionalParameters<M["args"], Positional>>;

/** A class whose plugins add the same to every class. */
export type PlainClass<M extends AnyMeta, Parent, Params extends unknown[]> = [Parent] extends [never]
  ? AttrsClass<OwnInstance<M>, Params>
  : AttrsClass<
      Kept<InstanceOf<Parent>, M["specs"], M["frozen"], MembersOf<M["plugins"], M["frozen"]>> &
        OwnInstance<M>,
      Params
    > &
      Omit<Parent, "prototype">;

/** The slots that `PluginTypes` read. */
export interface KnownOf<M extends AnyMeta> {
  readonly specs: M["specs"];
  readonly values: ValuesOf<M["specs"], M["frozen"]>;
  readonly args: M["args"];
}

/** What a parent's instances have and a subclass's do not: a dropped field, or a property of another type. */
export type StaleNames<Parent, M extends AnyMeta, Members> =
  | ([MetaOf<Parent>] extends [never] ? never : Exclude<keyof MetaOf<Parent>["specs"], keyof M["specs"]>)
  | {
      [Name in keyof Members & keyof Parent]: Members[Name] extends
        Parent[Name] | ((...args: never) => unknown)
        ? never
        : Name;
    }[keyof Members & keyof Parent];

/**
 * A class with members and statics that its plugins work out from its fields. The members stand ahead of the
 * parent's, since of two methods of one name the compiler tries the first.
 */
export type PluggedClass<
  M extends AnyMeta,
  Parent,
  Params extends unknown[],
  Members = AddedBy<OrderOf<M>[number], "members", KnownOf<M>>,
  Statics = AddedBy<OrderOf<M>[number], "statics", KnownOf<M>>,
> = [Parent] extends [never]
  ? AttrsClass<Members & OwnInstance<M>, Params> & Statics
  : AttrsClass<
      Members &
        Kept<
          InstanceOf<Parent>,
          M["specs"],
          M["frozen"],
          MembersOf<M["plugins"], M["frozen"]>,
          StaleNames<InstanceOf<Parent>, M, Members>
        > &
        OwnInstance<M>,
      Params
    > &
      Statics &
      Omit<Parent, "prototype" | keyof Statics>;
