import {
  brief,
  DefinitionError,
  field as declareField,
  override as declareOverride,
  type DefaultFor,
  type Field,
  type FieldOptions,
  type Infer,
  type Override,
  type Present,
  type TypeLike,
  type Untracked,
} from "@attrs/kernel";
import type { FieldDecorator, HookDecorator } from "./decorator-types";
import { isContext } from "./flavours";
import { notes, type HookNote } from "./notes";

/** Whether a function that makes decorators was itself used as one. */
function isApplied(args: readonly unknown[]): boolean {
  return isContext(args[1]) || (args.length > 2 && typeof args[1] === "string");
}

function markMistake(kind: "field" | "method", label: string, form: string, args: readonly unknown[]): never {
  return notes.mark(label, kind, {
    role: "mistake",
    reason: `has ${label} with no parentheses: write ${form}`,
  })(...args) as never;
}

function markField(label: string, declare: unknown, args: readonly unknown[]): FieldDecorator {
  if (isApplied(args)) return markMistake("field", label, `${label}()`, args);
  const declaration = (declare as (...args: unknown[]) => Field | Override)(...args);
  const options = Object(args.at(-1)) as object;
  const setsDefault = "default" in options || "factory" in options || "defaultFrom" in options;
  const keepsDefault = declare === declareOverride && !setsDefault;
  return notes.mark(label, "field", { role: "field", declaration, keepsDefault });
}

/** Declares the property a field of a type, with the options of the kernel's `field`. */
export function field<T extends TypeLike, Input = Present<Infer<T>>>(
  type: T,
  options?: FieldOptions<Present<Infer<T>>, Input, DefaultFor<Input, Infer<T>>, Infer<T>>,
): NoInfer<FieldDecorator<Infer<T>>>;
/** Declares the property a field with no run-time type. */
export function field<Value = unknown, Input = Value>(
  options?: FieldOptions<Value, Input, DefaultFor<Input, undefined>>,
): NoInfer<FieldDecorator<NonNullable<Value>>>;
export function field(...args: unknown[]): FieldDecorator {
  return markField("@field", declareField, args);
}

/** Narrows the type of an inherited field, and changes the options given. The field keeps its place. */
export function override<T extends TypeLike>(
  type: T,
  options?: FieldOptions<Present<Infer<T>>, Untracked, unknown, Infer<T>>,
): NoInfer<FieldDecorator<Infer<T>>>;
/** Changes just these options of an inherited field. It keeps the rest, and its place. */
export function override<Value = unknown>(
  options?: FieldOptions<Value, Untracked, unknown>,
): NoInfer<FieldDecorator<NonNullable<Value>>>;
export function override(...args: unknown[]): FieldDecorator {
  return markField("@override", declareOverride, args);
}

function markHook(role: HookNote["role"], args: readonly unknown[]): HookDecorator<unknown> {
  const [fieldName] = args;
  if (isApplied(args)) return markMistake("method", `@${role}`, `@${role}("fieldName")`, args);
  if (typeof fieldName !== "string" || args.length > 1) {
    throw new DefinitionError(`@${role}() takes the name of one field (got ${brief(args)})`);
  }
  return notes.mark(`@${role}`, "method", { role, fieldName });
}

/** Makes the method `(value, field)` a validator of the named field, after those that it already has. */
export function validates(
  fieldName: string,
): HookDecorator<(value: never, field: Field) => boolean | undefined | void>;
export function validates(...args: unknown[]): HookDecorator<unknown> {
  return markHook("validates", args);
}

/** Makes the method `(value, field)` the named field's last converter. On `this`, earlier fields are set. */
export function converts(fieldName: string): HookDecorator<(value: never, field: Field) => unknown>;
export function converts(...args: unknown[]): HookDecorator<unknown> {
  return markHook("converts", args);
}

/** Makes the method `(field)` compute the named field's default. On `this`, earlier fields are set. */
export function defaults(fieldName: string): HookDecorator<(field: Field) => unknown>;
export function defaults(...args: unknown[]): HookDecorator<unknown> {
  return markHook("defaults", args);
}
