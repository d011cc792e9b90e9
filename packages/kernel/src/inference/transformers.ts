// What the pipeline does with a class's plugins, done again with their types.
import type { Specs } from "./arguments";
import type { IsUnion } from "./plugin-lists";
import type { Slot } from "./plugin-types";
import type { Spec } from "./specs";

/** The plugins that a subclass gets. */
export type Heritable<Order> = Order extends [infer First, ...infer Rest]
  ? [Exclude<First, { inherit: false }>, ...Heritable<Rest>]
  : [];

/** A list with one more plugin: in the place of an earlier one of its name, or else at the end. */
export type Enlisted<
  Order extends unknown[],
  Types,
  Name = Slot<Types, "name", unknown>,
> = string extends Name
  ? [...Order, Types]
  : [Extract<Order[number], { name: Name }>] extends [never]
    ? [...Order, Types]
    : {
        [Place in keyof Order]: Order[Place] extends infer Old
          ? Old extends { name: Name }
            ? Types
            : Old
          : never;
      };

/** The plugins in force, once each has replaced any earlier one of its name. */
export type InForce<Listed, Order extends unknown[] = []> = Listed extends [infer First, ...infer Rest]
  ? InForce<Rest, Enlisted<Order, First>>
  : Order;

/** Those of a union of plugins that have a transformer. */
export type Transforming<Types> = Types extends { transformed: infer Result }
  ? unknown extends Result
    ? never
    : Types
  : never;

/** What each of a union of transformers makes of the specs, spelt out as one object. */
export type Outcome<Types, S> =
  Slot<Types, "transformed", { specs: S }> extends infer Result
    ? { -readonly [Name in keyof Result]-?: Extract<Result[Name], Spec> }
    : never;

/** The outcomes that equal `Result`. */
export type Matching<Outcomes, Result> = Outcomes extends Result
  ? Result extends Outcomes
    ? Outcomes
    : never
  : never;

/** An argument that nobody can pass, so that the compiler prints its name in place of guessing an order. */
export interface OrderUnknown {
  "the order of the plugins is unknown: declare their list as const": Spec<
    never,
    never,
    "required",
    undefined,
    never
  >;
}

/**
 * The specs after one more transformer. A plugin that is listed again, as a preset's are for each subclass,
 * runs only in its first place. Types have no identity, so it is known by doing what an earlier one would.
 */
export type AfterTransformer<S, Types, Earlier, Result = Outcome<Types, S>> = [Types] extends [never]
  ? S
  : IsUnion<Result> extends true
    ? S & OrderUnknown
    : [Matching<Outcome<Earlier, S>, Result>] extends [never]
      ? Result
      : S;

/** The specs after each plugin's transformer, in order. */
export type Transformed<S, Order, Earlier = never> = Order extends [infer First, ...infer Rest]
  ? Transformed<AfterTransformer<S, Transforming<First>, Earlier>, Rest, Earlier | Transforming<First>>
  : { [Name in keyof S]: S[Name] } extends infer Final extends Specs
    ? Final
    : never;
