import {
  definitionOf,
  init as initAttached,
  perClass,
  type Class,
  type Flat,
  type Unprefixed,
} from "@attrs/kernel";
import { requireInitCall } from "./source-text";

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

const requireInitCallOnce = /* @__PURE__ */ perClass((definition) => {
  requireInitCall(definition);
  return definition;
});

/**
 * Sets the fields from named arguments; end the constructor with it. It is the kernel's `init`, but it also
 * reports a subclass that lacks the call.
 */
export function init<Instance extends object>(
  self: Instance,
  args: object | undefined,
  Class: Class<Instance>,
): void {
  const last = self?.constructor !== Class && definitionOf(self);
  if (last) requireInitCallOnce(last);
  initAttached(self, args, Class);
}
