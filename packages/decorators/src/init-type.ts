import type { Flat, MetaOf, Unprefixed } from "@attrs/kernel";

/** The specs and arguments that a decorated class inherits from a class made by `define`, which are known exactly. */
export type KnownPart<Instance> = [MetaOf<Instance>] extends [never]
  ? { specs: unknown; args: unknown }
  : MetaOf<Instance>;

/** Members that are surely not the decorated class's own fields. */
export type NotOwnFields<Instance> =
  "~attrs" | keyof KnownPart<Instance>["specs"] | (Instance extends Error ? "name" | "stack" : never);

/** The arguments that an instance's other public properties may have, methods aside. */
export type GuessedArgs<Instance> = {
  -readonly [
    Name in keyof Instance as Name extends Exclude<Name & string, NotOwnFields<Instance>>
      ? 0 extends 1 & Instance[Name]
        ? Unprefixed<Name>
        : Instance[Name] extends (...args: never) => unknown
          ? never
          : Unprefixed<Name>
      : never
  ]?: Instance[Name] | undefined;
};

/** The inherited arguments. They are optional, since the decorated class may give them defaults. */
export type InheritedArgs<Args> = { [Name in keyof Args]?: Args[Name] | undefined };

/**
 * The named arguments of a decorated class: its public properties less methods, without leading underscores.
 * Decorators are invisible to types, so each argument is optional until it is listed.
 *
 * @typeParam Needed - The properties that have no default.
 * @typeParam Inputs - Arguments to add or replace, such as an alias or what a converter takes. `never` takes one away.
 */
export type Init<Instance, Needed extends keyof Instance = never, Inputs = unknown> = Flat<
  Omit<
    GuessedArgs<Instance> & InheritedArgs<KnownPart<Instance>["args"]>,
    Unprefixed<Needed> | keyof Inputs
  > &
    Omit<{ -readonly [Name in Needed as Unprefixed<Name>]-?: Instance[Name] }, keyof Inputs> & {
      [Name in keyof Inputs as [Inputs[Name]] extends [never] ? never : Name]: Inputs[Name];
    }
>;
