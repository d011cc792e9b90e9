import type { Writer } from "../codegen/writer";
import { convertField, convertWith, validateField, validateWith } from "../fields/callbacks";
import type { Field, Validator } from "../fields/field-types";
import type { Definition, NamedArguments } from "../pipeline/definition";
import type { ClassBuilder, Plugin } from "../pipeline/plugin";
import { isFunction, isRecord, readInput, type Members } from "../runtime/objects";
import { shared } from "../runtime/shared";
import { postInit, preInit } from "../runtime/symbols";
import { argumentNames, checkArguments, isRequired } from "./arguments";
import { storeFor, type Store } from "./storage";

/** Supplies a value for an absent argument, ahead of the field's default. */
export type Fallback = (value: unknown, field: Field, self: Members) => unknown;

function withDefault(value: unknown, field: Field, self: object): unknown {
  if (value !== undefined || !field.hasDefault) return value;
  const { factory, defaultFrom } = field;
  return factory ? factory() : defaultFrom ? defaultFrom(self, field) : field.default;
}

/** Runs every field's validators and then the class's, unless validators are switched off. */
export function validateInstance(
  self: object,
  { fields, options }: Pick<Definition, "fields" | "options">,
): void {
  for (const field of fields) if (field.validator) validateField((self as Members)[field.name], field, self);
  if (shared().validators)
    for (const validator of options.validators) validateWith(validator, self, undefined, self);
}

/** The construction order, as a closure and as source. The two mirror each other line by line. */
function emitConstructor(cls: ClassBuilder, fallback: Fallback | undefined): void {
  const { fields } = cls;
  // Worked out on first need, because later emitters may still add hooks and arguments.
  let known: Set<string> | undefined;
  let stores: (Store | undefined)[] | undefined;
  const storeAt = (index: number): Store | undefined =>
    (stores ??= fields.map((field) => storeFor(field, cls)))[index];

  /** Returns the arguments by alias, with every one an own key, or throws for those missing or unknown. */
  const check = (self: Members, args: unknown): NamedArguments => {
    const given: Members = {};
    const missing = [];
    for (const field of fields) {
      if (!field.init) continue;
      const value = (given[field.alias] = isRecord(args) ? readInput(args, field.alias) : undefined);
      if (isRequired(field) && (fallback ? fallback(value, field, self) : value) === undefined)
        missing.push(field.alias);
    }
    checkArguments(self, args, (known ??= argumentNames(cls)), missing);
    return given;
  };

  const run = (self: Members, args: NamedArguments): void => {
    const given = check(self, args);
    const values = fields.map((field) => {
      const value = field.init ? given[field.alias] : undefined;
      return fallback ? fallback(value, field, self) : value;
    });
    const kept = shared().evolving?.(self, given);
    if (isFunction(self[preInit])) self[preInit](args);
    fields.forEach((field, index) => {
      let value = values[index];
      if (!(kept && Object.is(value, kept[index])))
        value = convertField(withDefault(value, field, self), field, self);
      const store = storeAt(index);
      if (store) store(self, value);
      else self[field.name] = value;
    });
    validateInstance(self, cls);
    if (isFunction(self[postInit])) self[postInit]();
  };

  const source = ({ bind, quote, member, hoist }: Writer): string => {
    const objectPrototype = bind(Object.prototype);
    const each = (
      write: (field: Field, value: string, index: number) => string | false,
      glue = "\n",
    ): string =>
      fields
        .map((field, index) => write(field, `v${index}`, index))
        .filter(Boolean)
        .join(glue);
    const call = (step: unknown, args: string, field?: Field): string =>
      `${bind(step)}(${args}, ${bind(field)}, this)`;
    const hook = (key: symbol, args: string): string =>
      `if (typeof this[${bind(key)}] === "function") this[${bind(key)}](${args});`;
    const validate = (validators: readonly Validator<never>[], value: string, field?: Field): string =>
      validators
        .map((validator) => `${call(validateWith, `${bind(validator)}, ${value}`, field)};`)
        .join("\n");
    const eachKey = (write: (key: string) => string): string =>
      each(({ init, alias }) => init && write(quote(alias)));
    // Counting keys is the cheapest test for an unknown one. It stands apart because engines inline a
    // constructor only while it is short, and they fold the tests on Object.prototype.
    const isSound = hoist(`function isSound(args) {
if (typeof args !== "object" || !args) return false;
let unknown = 0;
for (const key in args) unknown++;
${eachKey((key) => `if (${key} in args) unknown--;`)}
return !unknown && ${eachKey((key) => `!(${key} in ${objectPrototype}) &&`)} Object.getPrototypeOf(args) === ${objectPrototype};
}`);
    return `const given = checked || ${isSound}(args) ? args : ${bind(check)}(this, args);
${each((field, value) => {
  const read = field.init ? member("given", field.alias) : "undefined";
  return `const ${value} = ${fallback ? call(fallback, read, field) : read};`;
})}
if (${each((field, value) => isRequired(field) && `${value} === undefined || `, "")}false) ${bind(check)}(this, args);
${fields.some((field) => field.converter) ? `const kept = ${bind(shared())}.evolving?.(this, given);` : ""}
${hook(preInit, "args")}
${each((field, given, index) => {
  let value = field.hasDefault ? call(withDefault, given, field) : given;
  for (const converter of field.converters) value = call(convertWith, `${bind(converter)}, ${value}`, field);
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
