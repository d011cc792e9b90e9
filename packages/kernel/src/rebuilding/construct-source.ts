import type { Writer } from "../codegen/writer";
import type { Definition } from "../pipeline/definition";
import type { Class } from "../runtime/objects";
import { construct } from "./construct";
import { standingOf } from "./standing";

type Values = ReadonlyMap<string, string>;

function writeLiteral(w: Writer, values: Iterable<[alias: string, value: string]>): string {
  return `{ ${[...values].map(([alias, value]) => `${w.quote(alias)}: ${value}`).join(", ")} }`;
}

/** The arguments of the call, as the class's signature wants them. */
function writeArguments(w: Writer, { toArguments, options }: Definition, values: Values): string {
  const { positional } = options;
  if (toArguments) return `...${w.bind(toArguments)}(${writeLiteral(w, values)})`;
  const rest = [...values].filter(([alias]) => !positional.includes(alias));
  return [
    ...positional.map((alias) => values.get(alias) ?? "undefined"),
    ...(rest.length || !positional.length ? [writeLiteral(w, rest)] : []),
  ].join(", ");
}

/** Whether the call has one object, with the fields' arguments and no other. */
function isExact({ fields, toArguments, options }: Definition, values: Values): boolean {
  const aliases = fields.filter((field) => field.init).map((field) => field.alias);
  return (
    !toArguments &&
    !options.positional.length &&
    aliases.length === values.size &&
    aliases.every((alias) => values.has(alias))
  );
}

/**
 * The source form of {@link construct}.
 *
 * @param target - A class that has this definition, or an expression for one. The class itself is faster,
 * since its constructor can then be called directly, and told to skip the search for unknown arguments.
 * @param values - An expression for each argument, by alias.
 */
export function writeConstruct(
  w: Writer,
  definition: Definition,
  target: Class | string,
  values: ReadonlyMap<string, string>,
): string {
  const indirectly = (Class: string): string => `${w.bind(construct)}(${Class}, ${writeLiteral(w, values)})`;
  if (typeof target === "string") return indirectly(target);
  const standing = standingOf(target, definition);
  const voucher = standing.passesThrough && isExact(definition, values) ? `, ${w.bind(definition)}` : "";
  const directly = `new ${w.bind(target)}(${writeArguments(w, definition, values)}${voucher})`;
  return standing.isTrusted
    ? directly
    : `(${w.bind(standing)}.isTrusted ? ${directly} : ${indirectly(w.bind(target))})`;
}
