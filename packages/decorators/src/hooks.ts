import { suggest, withContext, type Class, type Context, type Field, type Self } from "@attrs/kernel";
import type { Marked } from "./collector";
import type { HookNote, Note } from "./notes";

type Method = (this: Self, ...args: unknown[]) => never;

function withHook(field: Field, role: HookNote["role"], method: Method, name: string): Field {
  if (role === "defaults") {
    // As the class's own, this default beats an ancestor's property initialiser.
    return field.evolve({ defaultFrom: (self, own) => method.call(self, own), inherited: false });
  }
  const call = (value: unknown, own: Field, self: Self): never => method.call(self, value, own);
  return role === "converts"
    ? field.evolve({ converter: [...field.converters, withContext(call)] })
    : // The name is what a message shows when the method returns false.
      field.evolve({
        validator: [...field.validators, Object.defineProperty(call, "name", { value: name })],
      });
}

/** Adds the decorated methods to the fields that they name, inherited or not. */
export function applyNotes(
  Owner: Class,
  marked: readonly Marked<Note>[],
  fields: readonly Field[],
  { fail }: Context,
): Iterable<Field> {
  const byName = new Map(fields.map((field) => [field.name, field]));
  for (const { name, note } of marked) {
    if (note.role !== "field" || !note.keepsDefault) continue;
    // The default is still an ancestor's, so an initialiser on the redeclared property must beat it.
    const field = byName.get(name)!;
    if (field.hasDefault) byName.set(name, field.evolve({ inherited: true }));
  }
  for (const { name, note } of marked) {
    if (note.role === "field") continue;
    if (note.role === "mistake") return fail(note.reason, name);
    const { role, fieldName } = note;
    const field =
      byName.get(fieldName) ??
      fail(`has @${role} for the unknown field ${suggest(fieldName, byName.keys())}`, name);
    if (role === "defaults" && field.hasDefault && !field.inherited) {
      fail(`already has a default, so ${name} cannot be its @defaults`, fieldName);
    }
    byName.set(fieldName, withHook(field, role, (Owner.prototype as Record<string, Method>)[name]!, name));
  }
  return byName.values();
}
