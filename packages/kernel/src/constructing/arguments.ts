import { ArgumentError } from "../errors/errors";
import { suggest } from "../errors/unknown-names";
import type { Field } from "../fields/field-types";
import type { Definition } from "../pipeline/definition";
import { className } from "../runtime/definitions";
import { defineHidden, isRecord, readInput, tagOf } from "../runtime/objects";

/** What says which arguments a class takes. */
type Signature = Pick<Definition, "fields" | "extraArguments" | "options">;

export function isRequired(field: Field): boolean {
  return !field.hasDefault && !field.optional;
}

/** The names that a class's constructor accepts. */
export function argumentNames({ fields, extraArguments }: Signature): string[] {
  return [...fields.filter((field) => field.init).map((field) => field.alias), ...extraArguments];
}

/** Throws an `ArgumentError` that names every missing and unknown argument, if there is any. */
export function checkArguments(self: object, args: unknown, cls: Signature, missing: string[] = []): void {
  const fail = (reason: string): never => {
    const error = new ArgumentError(`${className(self)}: ${reason}`);
    defineHidden(error, "missing", missing);
    throw error;
  };
  // The kind only: the value might belong to a hidden field.
  if (!isRecord(args))
    return fail(`expected one object of named arguments (got ${tagOf(args).toLowerCase()})`);
  const known = argumentNames(cls);
  const unknown = [];
  if (cls.options.unknownArguments === "refuse") {
    for (const key in args) {
      if (!known.includes(key) && readInput(args, key) !== undefined) unknown.push(suggest(key, known));
    }
  }
  const report = (fault: string, names: string[]): string =>
    `${fault} argument${names[1] ? "s" : ""} ${names.join(", ")}`;
  // Beside a missing argument, an unknown one is its misspelling, and ignoring it would be no remedy.
  if (missing.length) {
    const quoted = missing.map((name) => JSON.stringify(name));
    fail(report("missing", quoted) + (unknown.length ? `; ${report("unknown", unknown)}` : ""));
  }
  if (unknown.length) {
    fail(`${report("unknown", unknown)}; for outside data, use structure() or unknownArguments: "ignore"`);
  }
}
