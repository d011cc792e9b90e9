import { convertField, runValidators } from "../fields/callbacks";
import type { Field } from "../fields/field-types";
import type { NamedArguments } from "../pipeline/definition";
import { isFunction, readInput, type Members } from "../runtime/objects";
import { shared } from "../runtime/shared";
import { NOTHING, postInit, preInit } from "../runtime/symbols";
import { claimKept, initialiserOf, type Plan } from "./constructor-plan";

function defaultOf(field: Field, self: object): unknown {
  const { factory, defaultFrom } = field;
  if (factory) return factory();
  if (defaultFrom) return defaultFrom(self, field);
  return field.default === NOTHING ? undefined : field.default;
}

/** Runs every field's validators and then the class's, unless validators are switched off. */
export function validateInstance(
  self: object,
  fields: Plan["fields"],
  classValidators: Plan["classValidators"],
): void {
  if (!shared().validators) return;
  for (const field of fields) {
    if (field.validator) runValidators(field.validators, (self as Members)[field.name], field, self);
  }
  runValidators(classValidators, self, undefined, self);
}

/** The construction order. `constructor-source.ts` writes the same as code. */
export function runConstructor(plan: Plan, self: Members, args: NamedArguments): void {
  const { fields, stores } = plan;
  plan.check(self, args);
  const values = fields.map((field) => (field.init ? readInput(args, field.alias) : undefined));
  const kept = shared().evolving && claimKept(self, values);
  if (isFunction(self[preInit])) self[preInit](args);
  fields.forEach((field, index) => {
    let value = values[index];
    const isKept = kept && value !== undefined && Object.is(value, kept[index]);
    if (value === undefined && plan.takesInitialiser(field)) value = initialiserOf(self, field);
    if (value === undefined) value = defaultOf(field, self);
    stores[index]!.run(self, isKept || !field.converter ? value : convertField(value, field, self));
  });
  validateInstance(self, fields, plan.classValidators);
  if (isFunction(self[postInit])) self[postInit]();
}
