import {
  className,
  DefinitionError,
  fields,
  isPlainObject,
  makeClass,
  NOTHING,
  requireDefinition,
  suggest,
  t,
  type Field,
} from "@attrs/kernel";
import type { FieldSource, Partialled, Picked, SpecsIn } from "./derive-types";

function fieldsIn(source: unknown, caller: string): readonly Field[] {
  // Making a class of declarations checks them, and turns bare types into fields.
  if (isPlainObject(source)) return fields(makeClass(`${caller}()`, source as never));
  return requireDefinition(source, caller, "class").fields;
}

function byName(list: readonly Field[]): never {
  return Object.freeze(Object.fromEntries(list.map((field) => [field.name, field]))) as never;
}

function select(caller: string, source: unknown, names: readonly unknown[], keeps: boolean): never {
  const all = fieldsIn(source, caller);
  const known = all.map((field) => field.name);
  for (const name of names) {
    if (known.includes(name as string)) continue;
    const owner = typeof source === "function" ? className(source) : "its source";
    throw new DefinitionError(`${caller}(): ${owner} has no field ${suggest(String(name), known)}`);
  }
  return byName(all.filter((field) => names.includes(field.name) === keeps));
}

/** The named fields of a class, in its order and with all their options, for `define`. */
export function pick<Source extends FieldSource, Name extends keyof SpecsIn<Source> & string>(
  source: Source,
  ...names: Name[]
): NoInfer<Picked<Source, Name>> {
  return select("pick", source, names, true);
}

/** The fields of a class less the named ones, for `define`. */
export function omit<Source extends FieldSource, Name extends keyof SpecsIn<Source> & string = never>(
  source: Source,
  ...names: Name[]
): NoInfer<Picked<Source, Exclude<keyof SpecsIn<Source>, Name>>> {
  return select("omit", source, names, false);
}

function toOptional(field: Field): Field {
  if (!field.init) return field;
  const { type = t.of() } = field;
  const isOptional = typeof type !== "function" && type.kind === "optional";
  return field.evolve({ type: isOptional ? type : t.optional(type), default: NOTHING });
}

/** The fields of a class, each optional and with no default, for `define`. */
export function partial<Source extends FieldSource>(source: Source): NoInfer<Partialled<Source>> {
  return byName(fieldsIn(source, "partial").map(toOptional));
}
