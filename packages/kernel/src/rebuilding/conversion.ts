import { convertField } from "../fields/callbacks";
import type { SetHook } from "../fields/field-types";
import type { Class, Members } from "../runtime/objects";
import { shared } from "../runtime/shared";

/**
 * Runs `build`, and lets one instance of `Class` that it constructs convert its fields in another way.
 *
 * @param isMeant - Asked with the arguments of each instance, until it says yes.
 * @param replace - Makes that way, from the one that the instance would otherwise have had.
 */
export function offerConversion<Result>(
  Class: Class,
  isMeant: (args: Members) => boolean,
  replace: (otherwise: SetHook) => SetHook,
  build: () => Result,
): Result {
  const state = shared();
  const outer = state.converting;
  // Once taken, any other instance that a converter or hook goes on to build converts as usual.
  let isTaken = false;
  state.converting = (self, args) => {
    const otherwise = outer?.(self, args);
    if (isTaken || self.constructor !== Class || !isMeant(args)) return otherwise;
    isTaken = true;
    return replace(otherwise ?? convertField);
  };
  try {
    return build();
  } finally {
    state.converting = outer;
  }
}

/**
 * Runs `build`. The first instance of `Class` that it constructs calls `convert` in place of `setters.convert`, with
 * the argument or default of each field that has a converter. Under `evolve`, unchanged values still skip it.
 */
export function withConversion<Result>(Class: Class, convert: SetHook, build: () => Result): Result {
  return offerConversion(
    Class,
    () => true,
    () => convert,
    build,
  );
}
