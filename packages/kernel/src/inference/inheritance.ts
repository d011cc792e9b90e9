// From what a class declares and inherits to its `Meta`.
import type { Class } from "../runtime/objects";
import type { DataArgs, DataOf, Specs, Unprefixed } from "./arguments";
import type { DeclaredSpecs, InstanceOf, Meta, MetaOf, OrderOf, Origin } from "./meta";
import type { Changed, Override } from "./overrides";
import type { Spec, SpecOf } from "./specs";
import type { Heritable, InForce, Transformed } from "./transformers";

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
  : DeclaredSpecs<MetaOf<Parent>>;

/**
 * The specs of the fields that a class declares and inherits. Mapping over the keys of one type is what lets
 * an editor trace each field to its declaration.
 */
export type MergedSpecs<Declared, Inherited> = {
  [Name in keyof (Inherited & Declared)]: Name extends keyof Declared
    ? Declared[Name] extends Override<infer C>
      ? Changed<Extract<Inherited[Name & keyof Inherited], Spec>, C>
      : SpecOf<Declared[Name]>
    : Inherited[Name & keyof Inherited];
};

/** The {@link Meta} of a class, once the transformers in `Order` have run. */
export type MetaAfter<S extends Specs, Frozen, Plugins, Extra, Order> = Order extends []
  ? Meta<S, Frozen, Plugins, Extra>
  : Meta<Transformed<S, InForce<Order>>, Frozen, Plugins, Extra, Origin<S, InForce<Order>>>;

/** The {@link Meta} of a class, from what it declares and what it inherits. */
export type NewMeta<Declared, Parent, Frozen, Plugins, Order extends unknown[] = []> = [Parent] extends [
  never,
]
  ? MetaAfter<{ [Name in keyof Declared]: SpecOf<Declared[Name]> }, Frozen, Plugins, unknown, Order>
  : MetaAfter<
      MergedSpecs<Declared, InheritedSpecs<Parent>> extends infer S extends Specs ? S : never,
      true extends MetaOf<Parent>["frozen"] ? true : Frozen,
      Plugins | MetaOf<Parent>["plugins"],
      Parent extends Class<Error> ? { cause?: unknown } : unknown,
      [...Heritable<OrderOf<MetaOf<Parent>>>, ...Order]
    >;
