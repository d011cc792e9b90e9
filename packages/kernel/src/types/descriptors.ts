import { brandOf, isFunction, type Class } from "../runtime/objects";
import type { AnyType } from "../inference/specs";

/** What a Standard Schema's `validate` returns. */
export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[];
    };

/** A schema from Zod, Valibot, ArkType or any other library that implements Standard Schema. */
export interface StandardSchema<Output = unknown, Input = unknown> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** A value that `t.literal` can name. */
export type Literal = string | number | boolean | bigint | null | undefined;

/** One rule of a `t.refine`: a `Validator`, which this file cannot name, since a validator's field has a type. */
export type Refinement = (value: never, field: never, self: never) => boolean | void;

/**
 * What each member of `t` holds at run time. `of` lists the types inside it, in the order given.
 * `t.readonly` has no shape: it returns its argument.
 */
export type Shape =
  | { readonly kind: "array" | "set" | "optional" | "nullable"; readonly of: readonly [RuntimeType] }
  | { readonly kind: "record"; readonly of: readonly [value: RuntimeType]; readonly key?: RuntimeType }
  | { readonly kind: "map"; readonly of: readonly [key: RuntimeType, value: RuntimeType] }
  | { readonly kind: "tuple" | "union" | "firstOf"; readonly of: readonly RuntimeType[] }
  | { readonly kind: "literal" | "enum"; readonly values: readonly Literal[] }
  | {
      readonly kind: "object";
      readonly keys: readonly string[];
      /** The type of each key. */
      readonly of: readonly RuntimeType[];
      readonly optionalKeys: readonly string[];
    }
  | {
      readonly kind: "tagged";
      readonly key: string;
      readonly tags: readonly string[];
      /** The type of each tag. */
      readonly of: readonly RuntimeType[];
      readonly otherwise: RuntimeType | undefined;
    }
  | {
      readonly kind: "refine";
      readonly of: readonly [RuntimeType];
      readonly validators: readonly Refinement[];
      /** Whether the type inside is `t.optional`, so that `undefined` skips the rules. */
      readonly isOptional: boolean;
    }
  | {
      readonly kind: "codec";
      readonly of: readonly [wire: RuntimeType, value: RuntimeType];
      readonly read: (data: unknown) => unknown;
      readonly write: (value: unknown) => unknown;
    }
  | { readonly kind: "schema"; readonly schema: StandardSchema }
  | { readonly kind: "lazy"; readonly resolve: () => RuntimeType }
  | { readonly kind: "int" }
  | { readonly kind: "of" };

/** A type as code that inspects it sees it: a class (`typeof type === "function"`), or a {@link Shape}. */
export type RuntimeType = Class<unknown> | BigIntConstructor | (AnyType & Shape);

/** Whether a value is a class, or a descriptor from `t` with nothing but types inside it. */
export function isType(value: unknown): value is RuntimeType {
  if (isFunction(value)) return !!value.prototype;
  return /^(optional )?type$/.test(brandOf(value) as string);
}
