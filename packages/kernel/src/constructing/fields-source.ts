// The constructor's main step, as source. It hands doubtful arguments to fields-closure.ts, before it has done anything.
// Engines inline a constructor only while it is short, so whatever is rare or long is a call.

import type { Writer } from "../codegen/writer";
import { convertWith, validateWith } from "../fields/callbacks";
import type { Field } from "../fields/field-types";
import { shared } from "../runtime/shared";
import { NOTHING, postInit, preInit } from "../runtime/symbols";
import { isRequired } from "./arguments";
import { setFields } from "./fields-closure";
import { defaultOf, type Plan } from "./plan";

/** Writes a piece for each field, and skips those that give `false`. The field's argument is in `v<index>`. */
function each({ fields }: Plan, write: (field: Field, index: number) => string | false): string {
  return fields.map((field, index) => write(field, index) || "").join("");
}

/** Statements that return `false` unless `args` has no unknown key. Counting is the cheapest test for one. */
function writeKeyCount(w: Writer, plan: Plan): string {
  // If one of these is absent after all, the count may be right by chance, but the test for missing ones fails.
  const isSure = (field: Field): boolean => !plan.fallback && isRequired(field);
  return `let unknown = ${-plan.fields.filter(isSure).length};
for (const key in args) unknown++;
${each(plan, (field) => field.init && !isSure(field) && `if (${w.quote(field.alias)} in args) unknown--;\n`)}if (unknown !== 0 || args.constructor !== Object) return false;`;
}

/** A function that says whether arguments can be read as they are. Engines fold its tests on `Object.prototype`. */
function writeIsPlain(w: Writer, plan: Plan): string {
  return `function isPlain(args) {
if (typeof args !== "object" || args === null) return false;
${plan.searches ? writeKeyCount(w, plan) : "if (Array.isArray(args)) return false;"}
return ${each(plan, ({ alias }) => `!(${w.quote(alias)} in ${w.bind(Object.prototype)}) && `)}true;
}`;
}

/** Puts a field's argument in its variable. */
function writeFetch(w: Writer, { fallback }: Plan, field: Field, index: number): string {
  const value = `v${index}`;
  return `let ${value} = ${field.init ? w.member("args", field.alias) : "undefined"};
${fallback ? `if (${value} === undefined) ${value} = ${w.bind(fallback)}(${w.bind(field)}, this);\n` : ""}${isRequired(field) ? `if (${value} === undefined) break sound;\n` : ""}`;
}

function writeDefault(w: Writer, field: Field, value: string): string {
  const made =
    field.default === NOTHING ? `${w.bind(defaultOf)}(${w.bind(field)}, this)` : w.bind(field.default);
  return field.hasDefault ? `if (${value} === undefined) ${value} = ${made};\n` : "";
}

function writeConversion(w: Writer, field: Field, value: string): string {
  if (!field.converter) return value;
  const context = `${w.bind(field)}, this`;
  const converted = field.converters.reduce(
    (input, converter) => `${w.bind(convertWith)}(${w.bind(converter)}, ${input}, ${context})`,
    value,
  );
  return `convert ? convert(${value}, ${context}) : ${converted}`;
}

function writeField(w: Writer, { stores }: Plan, field: Field, index: number): string {
  const value = writeConversion(w, field, `v${index}`);
  const store = stores[index];
  return (
    writeDefault(w, field, `v${index}`) +
    (store ? `${w.bind(store)}(this, ${value});\n` : `${w.member("this", field.name)} = ${value};\n`)
  );
}

function writeChecks(w: Writer, { checks }: Plan): string {
  const calls = checks.map(({ validator, field }) => {
    const value = field ? w.member("this", field.name) : "this";
    return `${w.bind(validateWith)}(${w.bind(validator)}, ${value}, ${w.bind(field)}, this);\n`;
  });
  return calls.length ? `if (${w.bind(shared())}.validators) {\n${calls.join("")}}` : "";
}

function writeHook(w: Writer, key: symbol, args: string): string {
  return `if (typeof this[${w.bind(key)}] === "function") this[${w.bind(key)}](${args});`;
}

export function writeSetFields(w: Writer, plan: Plan): string {
  return `done: { sound: if (checked || ${w.hoist(writeIsPlain(w, plan))}(args)) {
${each(plan, (field, index) => writeFetch(w, plan, field, index))}${plan.fields.some((field) => field.converter) ? `const convert = ${w.bind(shared())}.converting?.(this, args);` : ""}
${writeHook(w, preInit, "args")}
${each(plan, (field, index) => writeField(w, plan, field, index))}${writeChecks(w, plan)}
${writeHook(w, postInit, "")}
break done;
}
${w.bind(setFields)}(${w.bind(plan)}, this, args); }`;
}
