import { init as initAttached, type Class, type Flat, type Unprefixed } from "@attrs/kernel";
import { leaveAncestor } from "./ancestors";

/**
 * The named arguments of a decorated class: its public properties less methods, without leading underscores.
 * Decorators are invisible to types, so each argument is optional until it is listed.
 *
 * @typeParam Needed - The properties that have no default.
 * @typeParam Inputs - Arguments to add or replace, such as an alias or what a converter takes.
 */
export type Init<Instance, Needed extends keyof Instance = never, Inputs = unknown> = Flat<
  Omit<
    {
      -readonly [
        Name in keyof Instance as Name extends string
          ? 0 extends 1 & Instance[Name]
            ? Unprefixed<Name>
            : Instance[Name] extends (...args: never) => unknown
              ? never
              : Unprefixed<Name>
          : never
      ]?: Instance[Name] | undefined;
    },
    Unprefixed<Needed> | keyof Inputs
  > &
    Omit<{ -readonly [Name in Needed as Unprefixed<Name>]-?: Instance[Name] }, keyof Inputs> &
    Inputs
>;

/**
 * Sets the fields from named arguments; end the constructor with it. Beyond what the kernel's `init` does, it
 * reports a subclass that lacks the call, and keeps an ancestor's initialiser from hiding a newer default.
 */
export function init<Instance extends object>(
  self: Instance,
  args: object | undefined,
  Class: Class<Instance>,
): void {
  if (self?.constructor !== Class) leaveAncestor(self, Class);
  initAttached(self, args, Class);
}
