import { builtins } from "../builtins/index";
import { requireDefinition } from "../helpers/lookup";
import type { Definition } from "../pipeline/definition";
import type { Draft } from "../pipeline/emit";
import { definitionOf } from "../runtime/definitions";
import type { Class, Members } from "../runtime/objects";
import { preInit } from "../runtime/symbols";
import { construct } from "./construct";
import { reachesUnseen } from "./standing";

/** Stands for the named arguments of a call that passes them by field index. */
export const BY_INDEX = {};

/** Whether no constructor of a user's and no `superArgs` would be given the arguments, in any attrs ancestor. */
function isUnobserved(Class: Class | undefined): boolean {
  const definition = definitionOf(Class);
  if (!definition) return true;
  const { form, target, options } = definition;
  return (
    form !== "attached" &&
    !options.superArgs &&
    reachesUnseen(Class!, target) &&
    isUnobserved(options.extends)
  );
}

/** Whether the class is a closure that nothing but the kernel's own steps would show the named arguments to. */
function takesValues(Class: Class, definition: Definition): boolean {
  const { sources, options, isError, toArguments, steps } = definition as Draft;
  const isOrdinary = !sources.length && !options.positional.length && !isError && !toArguments;
  return (
    isOrdinary &&
    !(preInit in Class.prototype) &&
    steps.every(({ plugin }) => builtins.includes(plugin)) &&
    isUnobserved(Class)
  );
}

/**
 * A quicker {@link construct}, for closures that build many instances of one class: where it can, it makes no object
 * of named arguments. Call it once, and keep the result.
 *
 * The builder takes an array with the argument of each field in the order of
 * `fields(Class)`. It must hold `undefined` for one that is absent, and for a field with `init: false`.
 */
export function builderOf<Instance extends object>(Class: Class<Instance>): (values: unknown[]) => Instance {
  const definition = requireDefinition(Class, "builderOf", "class");
  const fields = [...definition.fields];
  const byName = (values: unknown[]): Instance => {
    const args: Members = {};
    for (let index = 0; index < fields.length; index++) {
      const { init, alias } = fields[index]!;
      if (init) args[alias] = values[index];
    }
    return construct(Class, args);
  };
  if (!takesValues(Class, definition)) return byName;
  const Target = Class as new (...args: unknown[]) => Instance;
  return (values) => new Target(BY_INDEX, definition, values);
}
