import { NotAnAttrsClassError } from "../errors/errors";
import type { Definition } from "../pipeline/definition";
import { brief } from "../repr/repr";
import { definitionOf } from "../runtime/definitions";
import { shared } from "../runtime/shared";

/**
 * The definition behind a class or instance, for a helper that cannot do without one.
 *
 * @param helper - The caller's name, for the `NotAnAttrsClassError`.
 * @param wanted - Which of the two the helper takes.
 */
export function requireDefinition(
  value: unknown,
  helper: string,
  wanted: "class" | "instance" | "class or instance" = "class or instance",
): Definition {
  const definition = definitionOf(value);
  if (definition && wanted !== (typeof value === "function" ? "instance" : "class")) return definition;
  throw new NotAnAttrsClassError(`${helper}() takes an attrs ${wanted} (got ${brief(value)})`);
}

/** Whether a method or getter was emitted by a plugin, as opposed to written by a user. */
export function isGenerated(member: unknown): boolean {
  return shared().generated.has(member as object);
}

/**
 * Remembers what `build` makes of each class, for as long as the class lives and no longer.
 * Call it once, at module level: each call reserves a slot in the classes that it meets.
 */
export function perClass<Result extends object>(
  build: (definition: Definition) => Result,
): (definition: Definition) => Result {
  let slot: number | undefined;
  return (definition) => (definition.cache[(slot ??= shared().slots++)] ??= build(definition)) as Result;
}
