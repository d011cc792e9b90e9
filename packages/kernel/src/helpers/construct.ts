import type { Writer } from "../codegen/writer";
import type { Definition, NamedArguments } from "../pipeline/definition";
import { readInput, type Class } from "../runtime/objects";
import { requireDefinition } from "./lookup";

/** Calls a class's real constructor with named arguments, whatever signature it has. */
export function construct<Instance extends object>(Class: Class<Instance>, args: NamedArguments): Instance {
  const { toArguments, options } = requireDefinition(Class, "construct", "class");
  const Target = Class as new (...args: unknown[]) => Instance;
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
 * The source form of {@link construct}.
 *
 * @param target - An expression for a class that has this definition.
 * @param values - An expression for each argument, by alias.
 */
export function writeConstruct(
  w: Writer,
  { toArguments, options }: Definition,
  target: string,
  values: ReadonlyMap<string, string>,
): string {
  const positional = toArguments ? [] : options.positional;
  const entries = [...values].filter(([alias]) => !positional.includes(alias));
  const named = `{ ${entries.map(([alias, value]) => `${w.quote(alias)}: ${value}`).join(", ")} }`;
  if (!positional.length)
    return `new ${target}(${toArguments ? `...${w.bind(toArguments)}(${named})` : named})`;
  const args = [
    ...positional.map((alias) => values.get(alias) ?? "undefined"),
    ...(entries.length ? [named] : []),
  ];
  return `new ${target}(${args.join(", ")})`;
}
