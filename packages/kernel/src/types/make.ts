import { DefinitionError } from "../errors/errors";
import { brief } from "../repr/repr";
import { brandOf, defineHidden } from "../runtime/objects";
import { ADMITS_UNDEFINED, BRAND } from "../runtime/symbols";
import { isType, type RuntimeType } from "./descriptors";

/** Throws for a bad argument to a member of `t`. */
export function refuse(kind: string, expected: string, got: unknown): never {
  throw new DefinitionError(`t.${kind}() takes ${expected} (got ${brief(got)})`);
}

export function isOptional(type: unknown): boolean {
  return brandOf(type) === "optional type";
}

/** Whether the type is a schema that puts out `undefined`. A constructor asks before it calls an argument missing. */
function admitsUndefined(type: RuntimeType): boolean {
  if (typeof type === "function") return false;
  if (type.kind === "nullable" || type.kind === "refine") return admitsUndefined(type.of[0]);
  if (type.kind !== "schema") return false;
  try {
    const result = type.schema["~standard"].validate(undefined);
    if ("then" in result) result.catch(() => {});
    return !("then" in result) && !result.issues && result.value === undefined;
  } catch {
    return false;
  }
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
  defineHidden(type, ADMITS_UNDEFINED, () => admitsUndefined(type as RuntimeType));
  return Object.freeze(type) as never;
}
