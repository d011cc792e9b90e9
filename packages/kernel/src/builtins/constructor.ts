import type { Writer } from "../codegen/writer";
import { convertField, convertWith, validateField, validateWith } from "../fields/callbacks";
import type { Field, Validator } from "../fields/field-types";
import type { ClassBuilder, EffectiveOptions, NamedArguments } from "../pipeline/definition";
import type { Plugin } from "../pipeline/plugin";
import { isFunction, isRecord, readInput, type Members } from "../runtime/objects";
import { shared } from "../runtime/shared";
import { NOTHING, postInit, preInit } from "../runtime/symbols";
import { argumentNames, checkArguments, isRequired } from "./arguments";
import { storeFor, type Store } from "./storage";

/** Supplies a value for an absent argument, ahead of the field's default. */
export type Fallback = (value: unknown, field: Field, self: Members) => unknown;

function defaultOf(field: Field, self: object): unknown {
  const { factory, defaultFrom } = field;
  return factory ? factory() : defaultFrom ? defaultFrom(self, field) : field.default;
}

/** Runs every field's validators and then the class's, unless validators are switched off. */
export function validateInstance(self: object, fields: readonly Field[], options: EffectiveOptions): void {
  for (const field of fields) if (field.validator) validateField((self as Members)[field.name], field, self);
  if (shared().validators)
    for (const validator of options.validators) validateWith(validator, self, undefined, self);
}

/** The construction order, as a closure and as source. The two mirror each other line by line. */
function emitConstructor(cls: ClassBuilder, fallback: Fallback | undefined): void {
  // A copy, since engines walk a frozen array slowly.
  const fields = [...cls.fields];
  // Worked out on first need, because later emitters may still add hooks and arguments.
  let known: Set<string> | undefined;
  let stores: (Store | undefined)[] | undefined;
  const storeAt = (index: number): Store | undefined =>
    (stores ??= fields.map((field) => storeFor(field, cls)))[index];

  /** Returns each field's argument, or throws for those missing or unknown. */
  const read = (self: Members, args: unknown): unknown[] => {
    const missing: string[] = [];
    const values = fields.map((field) => {
      let value = field.init && isRecord(args) ? readInput(args, field.alias) : undefined;
      if (fallback) value = fallback(value, field, self);
      if (value === undefined && isRequired(field)) missing.push(field.alias);
      return value;
    });
    checkArguments(self, args, (known ??= argumentNames(cls)), missing);
    return values;
  };

  const run = (self: Members, args: NamedArguments): void => {
    const values = read(self, args);
    const kept = shared().evolving?.(self, args);
    if (isFunction(self[preInit])) self[preInit](args);
    fields.forEach((field, index) => {
      let value = values[index];
      const isKept = kept && Object.is(value, kept[index]);
      if (value === undefined && field.hasDefault) value = defaultOf(field, self);
      if (field.converter && !isKept) value = convertField(value, field, self);
      const store = storeAt(index);
      if (store) store(self, value);
      else self[field.name] = value;
    });
    validateInstance(self, fields, cls.options);
    if (isFunction(self[postInit])) self[postInit]();
  };

  // Engines inline a constructor only while it is short, so whatever is rare or long is a call.
  const source = ({ bind, quote, member, hoist }: Writer): string => {
    const each = (
      write: (field: Field, value: string, index: number) => string | false,
      glue = "\n",
    ): string =>
      fields
        .map((field, index) => write(field, `v${index}`, index))
        .filter(Boolean)
        .join(glue);
    const call = (step: unknown, args: string, field?: Field): string =>
      `${bind(step)}(${args}${bind(field)}, this)`;
    const hook = (key: symbol, args: string): string =>
      `if (typeof this[${bind(key)}] === "function") this[${bind(key)}](${args});`;
    const validate = (validators: readonly Validator<never>[], value: string, field?: Field): string =>
      validators
        .map((validator) => `${call(validateWith, `${bind(validator)}, ${value}, `, field)};`)
        .join("\n");
    const isNeeded = (field: Field): boolean => !fallback && isRequired(field);
    const objectPrototype = bind(Object.prototype);
    // Counting keys is the cheapest test for an unknown one. Engines fold the tests on Object.prototype.
    const isPlain = hoist(`function isPlain(args) {
if (typeof args !== "object" || args === null) return false;
let unknown = ${-fields.filter(isNeeded).length};
for (const key in args) unknown++;
${each((field) => field.init && !isNeeded(field) && `if (${quote(field.alias)} in args) unknown--;`)}
if (${each(({ alias }) => `${quote(alias)} in ${objectPrototype} || `, "")}unknown !== 0) return false;
return args.constructor === Object;
}`);
    const slowly = hoist(`(self, args) => {
const values = ${bind(read)}(self, args);
return { ${each(({ init, alias }, _, index) => init && `${quote(alias)}: values[${index}]`, ", ")} };
}`);
    return `const given = checked || ${isPlain}(args) ? args : ${slowly}(this, args);
${each((field, value) => {
  const argument = field.init ? member("given", field.alias) : "undefined";
  return `const ${value} = ${fallback ? call(fallback, `${argument}, `, field) : argument};`;
})}
if (${each((field, value) => isRequired(field) && `${value} === undefined || `, "")}false) ${slowly}(this, args);
${fields.some((field) => field.converter) ? `const kept = ${bind(shared())}.evolving?.(this, args);` : ""}
${hook(preInit, "args")}
${each((field, given, index) => {
  const byDefault =
    field.default === NOTHING ? field.hasDefault && call(defaultOf, "", field) : bind(field.default);
  let value = byDefault ? `${given} === undefined ? ${byDefault} : ${given}` : given;
  for (const converter of field.converters)
    value = call(convertWith, `${bind(converter)}, ${value}, `, field);
  if (field.converter) value = `kept && Object.is(${given}, kept[${index}]) ? ${given} : ${value}`;
  return storeAt(index)
    ? `${bind(storeAt(index))}(this, ${value});`
    : `${member("this", field.name)} = ${value};`;
})}
if (${bind(shared())}.validators) {
${each((field) => validate(field.validators, member("this", field.name), field))}
${validate(cls.options.validators, "this")}
}
${hook(postInit, "")}`;
  };

  cls.step(run, { phase: "main", source });
}

/** Checks the arguments, sets the fields, validates, and calls the init hooks. */
export function constructorPlugin(fallback?: Fallback): Plugin {
  return { name: "constructor", emitMethods: (cls) => emitConstructor(cls, fallback) };
}
