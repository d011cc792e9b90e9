// The constructor's main step, as a closure. fields-source.ts writes the case of sound arguments as code.
// All classes share this code, so an engine can cache nothing in it, and every look-up by name counts.

import { convertField, validateWith } from "../fields/callbacks";
import type { Field } from "../fields/field-types";
import type { NamedArguments } from "../pipeline/definition";
import { isFunction, isRecord, readInput, type Members } from "../runtime/objects";
import { shared } from "../runtime/shared";
import { ADMITS_UNDEFINED, postInit, preInit } from "../runtime/symbols";
import { checkArguments, isRequired } from "./arguments";
import { defaultOf, type Check, type Plan } from "./plan";

/** Throws for the first check that fails, unless validators are switched off. */
export function runChecks(checks: readonly Check[], self: Members): void {
  if (!checks.length || !shared().validators) return;
  for (const { validator, field } of checks)
    validateWith(validator, field ? self[field.name] : self, field, self);
}

/** Whether a field cannot do with `undefined`. Only running a schema can show that it puts that out. */
function needsValue(field: Field): boolean {
  return (
    isRequired(field) &&
    !(field.type as { [ADMITS_UNDEFINED]?(): boolean } | undefined)?.[ADMITS_UNDEFINED]?.()
  );
}

/** Looks up the arguments from the index `start` on that `values` lacks, and returns the names of the missing. */
function completeValues(
  { fields, fallback }: Plan,
  self: Members,
  args: NamedArguments,
  values: unknown[],
  start: number,
): string[] | undefined {
  let missing: string[] | undefined;
  for (let index = start; index < fields.length; index++) {
    const field = fields[index]!;
    if (values[index] === undefined && field.init) values[index] = readInput(args, field.alias);
    if (values[index] === undefined && fallback) values[index] = fallback(field, self);
    if (values[index] === undefined && needsValue(field)) (missing ??= []).push(field.alias);
  }
  return missing;
}

/** Gives the fields from the index `start` on their values or defaults, converted. */
function storeValues(
  { fields, stores }: Plan,
  self: Members,
  values: unknown[],
  start: number,
  convert = convertField,
): void {
  for (let index = start; index < fields.length; index++) {
    const field = fields[index]!;
    const store = stores[index];
    let value = values[index];
    if (value === undefined && field.hasDefault) value = defaultOf(field, self);
    if (field.converter) value = convert(value, field, self);
    if (store) store(self, value);
    else self[field.name] = value;
  }
}

/**
 * Checks the arguments, sets the fields, validates, and calls the init hooks.
 *
 * @param values - The arguments by field index, where the caller has them so.
 * @param lacksHooks - Whether the class is known to have no init hook.
 */
export function setFields(
  plan: Plan,
  self: Members,
  args: NamedArguments,
  values?: unknown[],
  lacksHooks?: boolean,
): void {
  const { fields, aliases } = plan;
  if (!isRecord(args)) checkArguments(self, args, plan.cls);
  const hasPreInit = !lacksHooks && isFunction(self[preInit]);
  const leading = hasPreInit ? 0 : plan.leading;
  let stored = 0;
  let isDoubtful = false;
  // Inside a for-in a value costs nothing to read, so the search for unknown keys also takes the arguments. Those that
  // come in order are stored at once: no callback sees them early, and if the check fails, nobody gets the instance.
  if (values) {
    for (; stored < leading && values[stored] !== undefined; stored++)
      self[fields[stored]!.name] = values[stored];
  } else if (plan.searches) {
    for (const key in args) {
      const value = args[key];
      const index = stored < leading && key === aliases[stored] ? stored : aliases.indexOf(key);
      if (index < 0 || !Object.prototype.hasOwnProperty.call(args, key)) isDoubtful = true;
      else if (index === stored && index < leading && value !== undefined)
        self[fields[stored++]!.name] = value;
      else (values ??= new Array<unknown>(fields.length))[index] = value;
    }
  }
  if (stored < fields.length || isDoubtful || hasPreInit) {
    values ??= new Array<unknown>(fields.length);
    const missing = completeValues(plan, self, args, values, stored);
    if (missing || isDoubtful) checkArguments(self, args, plan.cls, missing);
    const convert = shared().converting?.(self, args);
    if (hasPreInit) (self[preInit] as (args: NamedArguments) => void)(args);
    storeValues(plan, self, values, stored, convert);
  }
  runChecks(plan.checks, self);
  if (!lacksHooks && isFunction(self[postInit])) self[postInit]();
}
