// The class that `define` returns, made with no evaluation. class-source.ts writes the same as code.

import type { NamedArguments } from "../pipeline/definition";
import type { Draft } from "../pipeline/emit";
import { announce } from "../pipeline/subclasses";
import { isNamesake } from "../runtime/definitions";
import { isFunction, type Class, type Members } from "../runtime/objects";
import { DEFINITION, initSubclass, postInit, preInit } from "../runtime/symbols";
import { nameArguments } from "./positional";

type Target = Class & Members & { prototype: Members };

/** Runs the constructor's steps on an object, whatever its class. */
export function runSteps(
  { steps }: Draft,
  self: object,
  args: unknown = {},
  values?: unknown[],
  isUsual?: boolean,
): void {
  if (!isUsual && isFunction((self.constructor as Target)[initSubclass]))
    announce(self.constructor as Target);
  // The first step is nearly always the same function, which an engine inlines if it has a call of its own.
  steps[0]?.run(self, args as NamedArguments, values, isUsual);
  for (let index = 1; index < steps.length; index++)
    steps[index]!.run(self, args as NamedArguments, values, isUsual);
}

/**
 * Only the most derived definition runs its steps. It hands its ancestors the named arguments, which they need for
 * `superArgs` alone. `builderOf` passes the definition second, to vouch for arguments by field index that come third.
 */
export function closureClass(definition: Draft): Class {
  const { parent } = definition;
  const { extends: Parent, superArgs, positional } = definition.options;
  // The class that extends this one, or this one itself, once it has been seen to have no init hook. Its instances
  // skip four slow look-ups. No other subclass is remembered, since a parent must not keep those alive.
  let usual: unknown;

  const acts = (Class: Target): boolean => Class === usual || Class.prototype[DEFINITION] === definition;
  const named = (Class: Target, given: unknown[]): unknown =>
    positional.length && acts(Class)
      ? nameArguments(Class, positional, given)
      : given[0] === undefined
        ? {}
        : given[0];
  const finish = (self: Members, Class: Target, args: unknown, given: unknown[]): void => {
    if (!acts(Class)) return;
    runSteps(
      definition,
      self,
      args,
      given[1] === definition ? (given[2] as unknown[]) : undefined,
      Class === usual,
    );
    if (!usual && isNamesake(Class, definition) && !self[preInit] && !self[postInit]) usual = Class;
  };

  return Parent
    ? class extends (Parent as new (...args: unknown[]) => Members) {
        constructor(...given: unknown[]) {
          const args = named(new.target as never, given);
          super(...(superArgs ? superArgs(args as NamedArguments) : parent ? [args] : []));
          finish(this, new.target as never, args, given);
        }
      }
    : class {
        constructor(...given: unknown[]) {
          // Most classes have no parent, and with this shortcut an engine need not make the list of arguments.
          if (new.target === usual && !positional.length)
            runSteps(
              definition,
              this,
              given[0],
              given[1] === definition ? (given[2] as unknown[]) : undefined,
              true,
            );
          else finish(this as Members, new.target as never, named(new.target as never, given), given);
        }
      };
}
