import { ArgumentError } from "../errors/errors";
import { suggest } from "../errors/unknown-names";
import type { Field } from "../fields/field-types";
import type { Definition } from "../pipeline/definition";
import { className } from "../runtime/definitions";
import { defineHidden, isRecord, readInput, tagOf } from "../runtime/objects";

export function isRequired(field: Field): boolean {
  return !field.hasDefault && !field.optional;
}

/** The names that a class's constructor accepts. */
export function argumentNames({
  fields,
  extraArguments,
}: Pick<Definition, "fields" | "extraArguments">): Set<string> {
  return new Set([...fields.filter((field) => field.init).map((field) => field.alias), ...extraArguments]);
}

/** Throws an `ArgumentError` that names every missing and unknown argument, if there is any. */
export function checkArguments(
  self: object,
  args: unknown,
  known: ReadonlySet<string>,
  missing: string[] = [],
): void {
  const unknown = [];
  if (isRecord(args)) {
    for (const key in args) {
      if (!known.has(key) && readInput(args, key) !== undefined) unknown.push(suggest(key, known));
    }
    if (!missing.length && !unknown.length) return;
  }
  const report = (fault: string, names: string[]): string[] =>
    names.length ? [`${fault} argument${names[1] ? "s" : ""} ${names.join(", ")}`] : [];
  const faults = isRecord(args)
    ? [
        ...report(
          "missing",
          missing.map((name) => JSON.stringify(name)),
        ),
        ...report("unknown", unknown),
      ].join("; ")
    : // The kind only: the value might belong to a hidden field.
      `expected one object of named arguments (got ${tagOf(args).toLowerCase()})`;
  const error = new ArgumentError(`${className(self)}: ${faults}`);
  defineHidden(error, "missing", missing);
  throw error;
}
