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

/** Whether the text of a class and its ancestors shows that nothing but `target` will see its arguments. */
function passesThrough(Class: Class, target: Class): boolean {
  if (Class === target) return true;
  const text = Function.prototype.toString.call(Class);
  return (
    /^class\b/.test(text) &&
    !text.includes("constructor") &&
    passesThrough(Object.getPrototypeOf(Class) as Class, target)
  );
}

/**
 * The source form of {@link construct}.
 *
 * @param target - A class that has this definition, or an expression for one. The class itself is faster,
 * since its constructor can then be told to skip the search for unknown arguments.
 * @param values - An expression for each argument, by alias.
 */
export function writeConstruct(
  w: Writer,
  definition: Definition,
  target: Class | string,
  values: ReadonlyMap<string, string>,
): string {
  const { toArguments, options, form, fields } = definition;
  const positional = toArguments ? [] : options.positional;
  const entries = [...values].filter(([alias]) => !positional.includes(alias));
  const named = `{ ${entries.map(([alias, value]) => `${w.quote(alias)}: ${value}`).join(", ")} }`;
  const call = (...args: string[]): string =>
    `new ${typeof target === "string" ? target : w.bind(target)}(${args.join(", ")})`;
  if (toArguments) return call(`...${w.bind(toArguments)}(${named})`);
  if (positional.length) {
    return call(
      ...positional.map((alias) => values.get(alias) ?? "undefined"),
      ...(entries.length ? [named] : []),
    );
  }
  const aliases = fields.filter((field) => field.init).map((field) => field.alias);
  const isExact = aliases.length === values.size && aliases.every((alias) => values.has(alias));
  const canVouch =
    isExact && form !== "attached" && typeof target !== "string" && passesThrough(target, definition.target);
  return canVouch ? call(named, w.bind(definition)) : call(named);
}
