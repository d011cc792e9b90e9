import { FrozenError } from "../errors/errors";
import { formatPath } from "../errors/validation-error";
import { className } from "../runtime/definitions";
import type { Self } from "../runtime/objects";
import { convertField, validateField } from "./callbacks";
import type { Field, GeneratorSetHook, SetHook } from "./field-types";
import { isGeneratorHook } from "./set-hooks";

type AnyHook = SetHook | GeneratorSetHook;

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
  /** Runs hooks in order, each on the result of the one before. With a generator among them, it gives a generator. */
  readonly pipe: {
    <Value>(...hooks: SetHook<Value>[]): SetHook<Value>;
    <Value>(...hooks: (SetHook<Value> | GeneratorSetHook<Value>)[]): GeneratorSetHook<Value>;
  };
}

function* yieldThrough(
  hooks: readonly AnyHook[],
  value: unknown,
  field: Field,
  self: Self,
): Generator<unknown, void, undefined> {
  const [hook, ...rest] = hooks;
  if (!hook) yield value;
  else if (!isGeneratorHook(hook)) yield* yieldThrough(rest, hook(value, field, self), field, self);
  else for (const yielded of hook(value, field, self)) yield* yieldThrough(rest, yielded, field, self);
}

function pipe(...hooks: AnyHook[]): AnyHook {
  if (!hooks.some(isGeneratorHook))
    return (value, field, self) => hooks.reduce((current, hook) => hook(current, field, self), value);
  return function* (value, field, self) {
    yield* yieldThrough(hooks, value, field, self);
  };
}

/** Ready hooks for the `onSet` options. */
export const setters: Setters = {
  convert: convertField as GenericSetHook,
  validate: validateField,
  frozen(_value, field, self) {
    throw new FrozenError(`${formatPath([field.name], className(self as object))} is frozen: use evolve()`);
  },
  pipe: pipe as Setters["pipe"],
};
