import { brandOf, isFunction } from "../runtime/objects";
import type { AnyType, TypeLike } from "../inference/specs";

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
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly input: unknown; readonly output: Output } | undefined;
  };
}

/** A value that `t.literal` can name. */
export type Literal = string | number | boolean | bigint | null | undefined;

/** What each member of `t` holds at run time. `of` lists the types inside it, in the order given. */
export type Shape =
  | {
      readonly kind: "array" | "set" | "record" | "optional" | "nullable";
      readonly of: readonly [RuntimeType];
    }
  | { readonly kind: "map"; readonly of: readonly [key: RuntimeType, value: RuntimeType] }
  | { readonly kind: "tuple" | "union"; readonly of: readonly RuntimeType[] }
  | { readonly kind: "literal" | "enum"; readonly values: readonly Literal[] }
  | { readonly kind: "schema"; readonly schema: StandardSchema }
  | { readonly kind: "lazy"; readonly resolve: () => RuntimeType }
  | { readonly kind: "of" };

/** A type as code that inspects it sees it: a class (`typeof type === "function"`), or a {@link Shape}. */
export type RuntimeType = Exclude<TypeLike, AnyType> | (AnyType & Shape);

/** Whether a value is a class, or a descriptor from `t` with nothing but types inside it. */
export function isType(value: unknown): value is RuntimeType {
  if (isFunction(value)) return !!value.prototype;
  return /^(optional )?type$/.test(brandOf(value) as string);
}
