// Calls a class's real constructor from named arguments. construct-source.ts writes the same as code.

import { requireDefinition } from "../helpers/lookup";
import type { Definition, NamedArguments } from "../pipeline/definition";
import { readInput, type Class } from "../runtime/objects";
import { standingOf } from "./standing";
import { onTrial } from "./trial";

function call({ toArguments, options }: Definition, Class: Class, args: NamedArguments): object {
  const Target = Class as new (...args: unknown[]) => object;
  if (toArguments) return new Target(...toArguments(args));
  const { positional } = options;
  if (!positional.length) return new Target(args);
  const rest = Object.entries(args).filter(([name]) => !positional.includes(name));
  return new Target(
    ...positional.map((name) => readInput(args, name)),
    ...(rest.length ? [Object.fromEntries(rest)] : []),
  );
}

/**
 * Calls a class's real constructor with named arguments, whatever signature it has. A constructor of the user's
 * that is seen to take something else is a `DefinitionError`.
 */
export function construct<Instance extends object>(Class: Class<Instance>, args: NamedArguments): Instance {
  const definition = requireDefinition(Class, "construct", "class");
  return (
    standingOf(Class, definition).isTrusted
      ? call(definition, Class, args)
      : onTrial(Class, definition, args, (watched) => call(definition, Class, watched))
  ) as Instance;
}
