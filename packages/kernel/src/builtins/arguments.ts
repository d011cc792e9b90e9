import type { Writer } from "../codegen/writer";
import { ArgumentError } from "../errors/errors";
import { suggest } from "../errors/unknown-names";
import type { Field } from "../fields/field-types";
import { className } from "../runtime/definitions";
import { isRecord, readInput } from "../runtime/objects";

export function isRequired(field: Field): boolean {
  return field.init && !field.hasDefault && !field.optional;
}

/** The names that a class's constructor accepts. */
export function argumentNames(fields: readonly Field[], extra: Iterable<string>): Set<string> {
  return new Set([...fields.filter((field) => field.init).map((field) => field.alias), ...extra]);
}

/** Throws an `ArgumentError` that names every missing and unknown argument, if there is any. */
export function checkArguments(
  self: object,
  args: unknown,
  known: ReadonlySet<string>,
  findMissing?: (args: object) => string[],
): asserts args is object {
  const faults = [];
  const report = (fault: string, names: string[]): unknown =>
    names.length && faults.push(`${fault} argument${names[1] ? "s" : ""} ${names.join(", ")}`);
  if (isRecord(args)) {
    const unknown = [];
    for (const key in args) {
      if (!known.has(key) && readInput(args, key) !== undefined) {
        // Outside input may hold any number of keys; searching for a hint is worth it for the first few.
        unknown.push(suggest(key, unknown.length < 20 ? known : []));
      }
    }
    report("missing", findMissing?.(args).map((name) => JSON.stringify(name)) ?? []);
    report("unknown", unknown);
  } else {
    // The kind only: the value might belong to a hidden field.
    const kind = args === null ? "null" : Array.isArray(args) ? "array" : typeof args;
    faults.push(`expected one object of named arguments (got ${kind})`);
  }
  if (faults.length) throw new ArgumentError(`${className(self)}: ${faults.join("; ")}`);
}

/**
 * Writes the statements that read each argument into `v0`, `v1` and so on, and call `check` when in doubt.
 * Counting the keys is the cheapest test for an unknown one. Engines fold the tests on `Object.prototype`.
 */
export function writeArguments(w: Writer, fields: readonly Field[], check: string): string {
  const inherited = w.bind(Object.prototype);
  const reads = [];
  const expected = ["0"];
  const doubts = [];
  for (const [index, field] of fields.entries()) {
    const key = w.quote(field.alias);
    const read = `${key} in ${inherited} ? ${w.bind(readInput)}(args, ${key}) : ${w.member("args", field.alias)}`;
    reads.push(`let v${index} = ${field.init ? read : "undefined"};`);
    if (isRequired(field)) doubts.push(`v${index} === undefined || `);
    if (field.init) {
      expected.push(isRequired(field) ? "1" : `(${key} in args && !(${key} in ${inherited}) ? 1 : 0)`);
    }
  }
  return `if (typeof args !== "object" || args === null) ${check};
${reads.join("\n")}
let surplus = 0;
if (!checked) {
  for (const key in args) surplus++;
  surplus = Object.getPrototypeOf(args) === ${inherited} ? surplus - (${expected.join(" + ")}) : 1;
}
if (${doubts.join("")}surplus !== 0) ${check};`;
}
