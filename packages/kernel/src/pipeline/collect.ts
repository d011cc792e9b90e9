import { createField } from "../fields/field-record";
import type { Field } from "../fields/field-types";
import type { Override } from "../inference/overrides";
import type { TypeLike } from "../inference/specs";
import { brief } from "../repr/repr";
import { brandOf, isPlainObject } from "../runtime/objects";
import type { Context } from "./definition";

/** Lists the inherited fields and then the class's own, before any transformer has seen them. */
export function collect(declared: unknown, { parent, fail }: Context): Field[] {
  // `{ __proto__: Number }` sets the literal's prototype instead of a key, so it ends up here too.
  if (!isPlainObject(declared) || Object.getOwnPropertySymbols(declared).length) {
    return fail(
      `takes its fields as a plain object, with no symbol or "__proto__" key (got ${brief(declared)})`,
    );
  }
  const fields = new Map(
    parent?.declarations.map((field) => [field.name, field.evolve({ inherited: true })]),
  );
  for (const [name, declaration] of Object.entries(declared)) {
    const brand = brandOf(declaration);
    if (brand === "override") {
      fields.set(
        name,
        (declaration as Override).apply(fields.get(name), (reason) => fail(reason, name)),
      );
    } else {
      fields.delete(name);
      fields.set(
        name,
        brand === "field"
          ? (declaration as Field).evolve({ name, inherited: false })
          : createField({ name, type: (declaration ?? null) as TypeLike }),
      );
    }
  }
  return [...fields.values()];
}
