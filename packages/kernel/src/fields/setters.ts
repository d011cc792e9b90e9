import { FrozenError } from "../errors/errors";
import { formatPath } from "../errors/validation-error";
import { className } from "../runtime/definitions";
import type { Self } from "../runtime/objects";
import { convertField, validateField } from "./callbacks";
import type { Field, SetHook } from "./field-types";

/** An assignment hook that suits a field of any type. */
export type GenericSetHook = <Value>(value: Value, field: Field, self: Self) => Value;

/** The ready hooks on {@link setters}. */
export interface Setters {
  /** Runs the field's converters. */
  readonly convert: GenericSetHook;
  /** Runs the field's validators, unless validators are switched off. */
  readonly validate: GenericSetHook;
  /** Refuses every assignment with a `FrozenError`. */
  readonly frozen: GenericSetHook;
  /** Runs hooks in order, each on the result of the one before. */
  readonly pipe: <Value>(...hooks: SetHook<Value>[]) => SetHook<Value>;
}

function pipe<Value>(...hooks: SetHook<Value>[]): SetHook<Value> {
  return (value, field, self) => hooks.reduce((current, hook) => hook(current, field, self), value);
}

/** Ready hooks for the `onSet` options. */
export const setters: Setters = {
  convert: convertField as GenericSetHook,
  validate: validateField,
  frozen(_value, field, self) {
    throw new FrozenError(`${formatPath([field.name], className(self as object))} is frozen: use evolve()`);
  },
  pipe,
};
