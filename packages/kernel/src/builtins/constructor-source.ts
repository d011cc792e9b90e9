import type { Writer } from "../codegen/writer";
import { refusedBy, takesContext, thrownBy } from "../fields/callbacks";
import type { Field, Validator } from "../fields/field-types";
import { shared } from "../runtime/shared";
import { postInit, preInit } from "../runtime/symbols";
import { writeArguments } from "./arguments";
import { claimKept, initialiserOf, type Plan } from "./constructor-plan";

function writeCall(w: Writer, result: string, callback: unknown, args: string, context: string): string {
  const call = w.bind(callback);
  return `try { ${result} = ${call}(${args}); } catch (error) { throw ${w.bind(thrownBy)}(${call}, error, ${context}); }`;
}

function writeValidators(w: Writer, validators: readonly Validator<never>[], field?: Field): string {
  if (!validators.length) return "";
  const context = `value, ${w.bind(field)}, this`;
  const checks = validators.map(
    (validator) => `${writeCall(w, "verdict", validator, context, context)}
if (verdict !== true && verdict !== undefined) throw ${w.bind(refusedBy)}(${w.bind(validator)}, verdict, ${context});`,
  );
  return `value = ${field ? w.member("this", field.name) : "this"};
${field?.optional ? "if (value !== undefined) " : ""}{\n${checks.join("\n")}\n}\n`;
}

function writeField(w: Writer, plan: Plan, field: Field, index: number): string {
  const { factory, defaultFrom, converter } = field;
  const value = `v${index}`;
  const lines = [];
  const orElse = (fallback: string): unknown =>
    lines.push(`if (${value} === undefined) ${value} = ${fallback};`);
  if (converter)
    lines.push(
      `isKept = kept !== undefined && ${value} !== undefined && Object.is(${value}, kept[${index}]);`,
    );
  if (plan.takesInitialiser(field)) orElse(`${w.bind(initialiserOf)}(this, ${w.bind(field)})`);
  if (factory) orElse(`${w.bind(factory)}()`);
  else if (defaultFrom) orElse(`${w.bind(defaultFrom)}(this, ${w.bind(field)})`);
  else if (field.hasDefault) orElse(w.bind(field.default));
  if (converter) {
    const context = `${value}, ${w.bind(field)}, this`;
    const calls = field.converters.map((each) =>
      writeCall(w, value, each, takesContext(each) ? context : value, context),
    );
    lines.push(`if (!isKept${field.optional ? ` && ${value} !== undefined` : ""}) {`, ...calls, "}");
  }
  return [...lines, plan.stores[index]!.write(w, value)].join("\n");
}

/** The source form of `runConstructor`. */
export function writeConstructor(w: Writer, plan: Plan): string {
  const { fields } = plan;
  const state = w.bind(shared());
  const hook = (key: symbol, args: string): string =>
    `if (typeof this[${w.bind(key)}] === "function") this[${w.bind(key)}](${args});`;
  const claim = `const kept = ${state}.evolving && ${w.bind(claimKept)}(this, [${fields.map((_, i) => `v${i}`).join(", ")}]);
let isKept;`;
  const validation =
    fields.map((field) => writeValidators(w, field.validators, field)).join("") +
    writeValidators(w, plan.classValidators);
  return [
    writeArguments(w, fields, `${w.bind(plan.check)}(this, args)`),
    fields.some((field) => field.converter) && claim,
    hook(preInit, "args"),
    ...fields.map((field, index) => writeField(w, plan, field, index)),
    validation && `if (${state}.validators) {\nlet value, verdict;\n${validation}}`,
    hook(postInit, ""),
  ]
    .filter(Boolean)
    .join("\n");
}
