import { brandOf, isRecord } from "../runtime/objects";
import { createField } from "./field-record";
import type { Converters, Field, FieldChanges, FieldOptions } from "./field-types";
import type {
  AbsentWith,
  DeclaredField,
  DefaultFor,
  Given,
  Noting,
  OptionName,
  Present,
} from "../inference/options";
import type { Infer, Spec, SpecOf, TypeLike } from "../inference/specs";

/** Reads the arguments `(type?, options?)` of `field` and `override` as one set of options. */
export function optionsFrom(args: readonly unknown[]): FieldChanges {
  const [first, options] = args;
  const isOptions = isRecord(first) && !brandOf(first) && !("~standard" in first);
  if (args.length < 2 && (!args.length || isOptions)) return { ...first! };
  // An `undefined` type is an import cycle at work, not a field without a type, so it must fail the check.
  const type = (first ?? null) as TypeLike;
  return options === undefined || isRecord(options)
    ? { ...options, type }
    : ({ type, options } as FieldChanges);
}

/** Declares a field of a type. */
export function field<
  T extends TypeLike,
  Input = Present<Infer<T>>,
  Keys extends OptionName = never,
  Alias extends string | undefined = undefined,
  Init extends boolean = true,
  const Metadata = unknown,
  Default = never,
>(
  type: T,
  options?: FieldOptions<
    Present<Infer<T>>,
    Input,
    DefaultFor<Input, Infer<T>, Keys>,
    Infer<T>,
    Alias,
    Init,
    Metadata
  > &
    Given<Keys> &
    Noting<"default", Default>,
): NoInfer<DeclaredField<SpecOf<T>, Input, Keys, Alias, Init, Metadata, AbsentWith<Default>>>;
/** Declares a field with no run-time type. Its value's type is what the converter returns. */
export function field<
  Value,
  Input = unknown,
  Keys extends OptionName = never,
  Alias extends string | undefined = undefined,
  Init extends boolean = true,
  const Metadata = unknown,
  Default = never,
>(
  options: { readonly converter: Converters<Input, Value> } & Omit<
    FieldOptions<NoInfer<Value>, never, DefaultFor<Input, never>, never, Alias, Init, Metadata>,
    "converter"
  > &
    Given<Keys> &
    Noting<"default", Default>,
): NoInfer<
  DeclaredField<
    Spec<Value, Value, "required", undefined, never>,
    Input,
    Keys,
    Alias,
    Init,
    Metadata,
    AbsentWith<Default>
  >
>;
/** Declares a field with no run-time type. Its value's type follows the default, or else is `unknown`. */
export function field<
  Value = unknown,
  Keys extends Exclude<OptionName, "converter"> = never,
  Alias extends string | undefined = undefined,
  Init extends boolean = true,
  const Metadata = unknown,
  Default = never,
>(
  options?: FieldOptions<Value, never, Value, never, Alias, Init, Metadata> &
    Given<Keys> &
    Noting<"default", Default>,
): NoInfer<
  DeclaredField<
    Spec<Value, Value, "required", undefined, never>,
    Value,
    Keys,
    Alias,
    Init,
    Metadata,
    AbsentWith<Default>
  >
>;
export function field(...args: unknown[]): Field {
  return createField(optionsFrom(args));
}
