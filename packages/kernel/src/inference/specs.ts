import type { Class } from "../runtime/objects";

/** How a constructor treats a field: it must be passed, may be passed, or is no argument at all. */
export type Mode = "required" | "optional" | "none";

/** All that the compiler knows about one field. It exists in types alone, under the key `"~spec"`. */
export interface Spec<
  Value = unknown,
  Input = unknown,
  M extends Mode = Mode,
  Alias extends string | undefined = string | undefined,
  Bare = unknown,
  Metadata = unknown,
  Form = unknown,
> {
  /** What the instance holds. */
  readonly value: Value;
  /** What the constructor takes. */
  readonly input: Input;
  readonly mode: M;
  /** The explicit alias, if there is one. */
  readonly alias: Alias;
  /** The class that is the field's type, while the field has no converter. Plugins widen inputs by it. */
  readonly bare: Bare;
  /** The `metadata` option as it was written, or `unknown` if it was not. */
  readonly metadata: Metadata;
  /** The declared type: a class, the form of a descriptor, or `unknown` if the compiler knows of none. */
  readonly form: Form;
}

/** Any descriptor from `t`. */
export interface AnyType {
  readonly kind: string;
  readonly "~spec": Spec;
}

/**
 * A descriptor from `t` for values of type `Value`.
 *
 * @typeParam Form - How the descriptor was built: its kind, and the forms of the types inside it.
 */
export interface Type<
  Value = unknown,
  M extends Mode = "required",
  Bare = never,
  Form = unknown,
> extends AnyType {
  readonly "~spec": Spec<Value, Value, M, undefined, Bare, unknown, Form>;
}

/** A class whose constructor may be private or protected. Only its `apply` tells it from a function. */
export interface ClosedClass<Instance = object> extends NewableFunction {
  readonly prototype: Instance;
}

/** Whatever may stand for a type: `Number`, `String`, `Boolean`, `BigInt`, a class or a descriptor. */
export type TypeLike = AnyType | Class<unknown> | ClosedClass | BigIntConstructor;

/** The values of a class used as a type. Built-in collections hold `unknown`, where they would hold `any`. */
export type ClassValue<C> = C extends StringConstructor
  ? string
  : C extends NumberConstructor
    ? number
    : C extends BooleanConstructor
      ? boolean
      : C extends BigIntConstructor
        ? bigint
        : C extends ArrayConstructor
          ? unknown[]
          : C extends MapConstructor
            ? Map<unknown, unknown>
            : C extends SetConstructor
              ? Set<unknown>
              : C extends ObjectConstructor
                ? object
                : C extends Class<infer Instance>
                  ? Instance
                  : C extends ClosedClass<infer Instance>
                    ? Instance
                    : never;

/** The {@link Spec} of a field, or of a bare type that stands for one. */
export type SpecOf<Declaration> = Declaration extends { readonly "~spec": Spec }
  ? Declaration["~spec"]
  : Spec<
      ClassValue<Declaration>,
      ClassValue<Declaration>,
      "required",
      undefined,
      Declaration,
      unknown,
      Declaration
    >;

/** The values of a type: `Infer<typeof Number>` is `number`. */
export type Infer<T> = SpecOf<T>["value"];

/** The form of a type: a class stands for itself, and a descriptor says how it was built. */
export type FormOf<T> = SpecOf<T>["form"];
