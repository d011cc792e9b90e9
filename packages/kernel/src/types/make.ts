import { DefinitionError } from "../errors/errors";
import { brief } from "../repr/repr";
import { brandOf, defineHidden } from "../runtime/objects";
import { BRAND } from "../runtime/symbols";
import { isType } from "./descriptors";

/** Throws for a bad argument to a member of `t`. */
export function refuse(kind: string, expected: string, got: unknown): never {
  throw new DefinitionError(`t.${kind}() takes ${expected} (got ${brief(got)})`);
}

export function isOptional(type: unknown): boolean {
  return brandOf(type) === "optional type";
}

/**
 * Makes a descriptor. It returns `never` because each builder's real result is the phantom that TypeBuilders
 * declares.
 *
 * @param parts - The types inside. A bad one is reported when a class uses it, where the error can name the field.
 */
export function descriptor(
  kind: string,
  content?: object,
  parts: unknown[] = [],
  mayBeAbsent = false,
): never {
  const type = { kind, ...content };
  Object.values(type).filter(Array.isArray).forEach(Object.freeze);
  defineHidden(type, BRAND, !parts.every(isType) ? "broken" : mayBeAbsent ? "optional type" : "type");
  return Object.freeze(type) as never;
}
