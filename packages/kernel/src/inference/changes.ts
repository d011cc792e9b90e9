// What `evolve` takes.
import type { Unprefixed } from "./arguments";
import type { Args, Values } from "./helpers";
import type { AnyMeta, Carries, MetaOf } from "./meta";

/** Any of these arguments. `undefined` resets a field to its default, so a required one does not take it. */
export type Changes<M extends AnyMeta, Data> = [M] extends [never]
  ? { [Name in keyof Data as Unprefixed<Name>]?: Data[Name] | undefined }
  : Partial<M["args"]>;

/**
 * `Yes` if all the votes of a union's members are `"yes"`, and `No` if one is `string`, which absorbs the rest.
 * It is a lookup since the compiler accepts nothing for a conditional type of `this` or of a type parameter,
 * but does look a key up by their constraint.
 */
export type IfAll<Votes extends string, Yes, No> = ({ yes: Yes } & Record<string, No>)[Votes];

/** For each member of a union: whether `M` and `Data`, which are inferred from one of them, describe it. */
export type DescribedBy<Instance, M, Data> = Instance extends unknown
  ? [Instance, keyof Data] extends [[M] extends [never] ? unknown : Carries<M>, keyof Instance]
    ? "yes"
    : string
  : never;

/** What one class takes for an argument, or `never` if it has no such argument. */
export type TakenFor<Instance, Name, Own = Changes<MetaOf<Instance>, Instance>> = Name extends keyof Own
  ? Required<Own>[Name]
  : never;

/** For each member of a union: whether it takes `Input` for an argument. */
export type TakesInput<Instance, Name, Input> = Instance extends unknown
  ? [Input] extends [TakenFor<Instance, Name>]
    ? "yes"
    : string
  : never;

/** What every member of a union takes for an argument, or else the reason, for the compiler to print. */
export type SharedInput<Instance, Name> = (
  Instance extends unknown ? (input: TakenFor<Instance, Name>) => void : never
) extends (input: infer Input) => void
  ? [Input] extends [never]
    ? "an argument that the classes of this union do not share"
    : Input
  : never;

/** The changes to one member of a union, narrowed to what the others take too. */
export type SharedChanges<Instance, Own> = {
  [Name in keyof Own]: IfAll<
    TakesInput<Instance, Name, Required<Own>[Name]>,
    Own[Name],
    SharedInput<Instance, Name>
  >;
};

/** Whether nothing is known of an instance, as in a helper that is generic in any `object`. */
export type IsOpaque<Instance> = Instance extends unknown
  ? [keyof Instance] extends [never]
    ? "yes"
    : string
  : never;

/** The changes to an instance of one class, of a union of classes, or of any class at all. */
export type ChangesTo<Instance, M extends AnyMeta, Data> = IfAll<
  IsOpaque<Instance>,
  Partial<Args<Instance>> | Partial<Values<Instance>> | Partial<Instance> | Changes<M, Data>,
  IfAll<DescribedBy<Instance, M, Data>, Changes<M, Data>, SharedChanges<Instance, Changes<M, Data>>>
>;
