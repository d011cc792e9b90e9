import { brandOf, type Self } from "../runtime/objects";
import { shared } from "../runtime/shared";
import { BRAND } from "../runtime/symbols";
import { locate, sourceOf, thrownBy, verdictProblem } from "./failures";
import type { Converter, Field, Validator } from "./field-types";

type Marks = { context?: true; unwrapped?: true } | undefined;

function marked<Callback extends (...args: never[]) => unknown>(callback: Callback, marks: Marks): Callback {
  // A wrapper, so that the user's function stays as it was.
  const copy = Object.assign((...args: never[]) => callback(...args), callback);
  return Object.assign(copy, { [BRAND]: { ...(brandOf(callback) as Marks), ...marks } });
}

/** Makes a converter that also receives the field and the instance, whose earlier fields are already set. */
export function withContext<Input, Output>(
  converter: (value: Input, field: Field, self: Self) => Output,
): (value: Input, field: Field, self: Self) => Output {
  return marked(converter, { context: true });
}

/** Makes a converter or validator whose exceptions reach the caller as thrown, in no `ValidationError`. */
export function unwrapped<Callback extends (...args: never[]) => unknown>(callback: Callback): Callback {
  return marked(callback, { unwrapped: true });
}

/** Whether a converter came from {@link withContext}. Others get one argument, so that `parseInt` works. */
export function takesContext(converter: Converter): boolean {
  return !!(brandOf(converter) as Marks)?.context;
}

/** Calls a converter with the arguments that it takes. */
export function callConverter(converter: Converter, value: unknown, field: Field, self: Self): unknown {
  const call = converter as (...args: unknown[]) => unknown;
  return takesContext(converter) ? call(value, field, self) : call(value);
}

function isUnwrapped(callback: unknown): boolean {
  return !!(brandOf(callback) as Marks)?.unwrapped;
}

/** Runs one converter. Compiled constructors call this too, and engines inline it. */
export function convertWith(converter: Converter, value: unknown, field: Field, self: Self): unknown {
  try {
    return value === undefined && field.optional ? value : callConverter(converter, value, field, self);
  } catch (error) {
    throw isUnwrapped(converter) ? error : thrownBy({ code: "converter" }, error, value, field, self);
  }
}

/** Runs one validator of a field, or with no field one of the class. */
export function validateWith(
  validator: Validator<never>,
  value: unknown,
  field: Field | undefined,
  self: Self,
): void {
  let verdict;
  try {
    verdict = (value === undefined && field?.optional) || validator(value as never, field!, self);
  } catch (error) {
    throw isUnwrapped(validator) ? error : thrownBy(sourceOf(validator), error, value, field, self);
  }
  if (verdict !== true && verdict !== undefined) {
    throw locate([verdictProblem(validator, verdict, value)], value, field, self);
  }
}

/** Runs a field's converters. */
export function convertField(value: unknown, field: Field, self: Self): unknown {
  for (const converter of field.converters) value = convertWith(converter, value, field, self);
  return value;
}

/** Runs a field's validators, unless validators are switched off. */
export function validateField<Value>(value: Value, field: Field, self: Self): Value {
  if (shared().validators)
    for (const validator of field.validators) validateWith(validator, value, field, self);
  return value;
}
