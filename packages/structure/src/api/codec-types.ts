import type { Infer, Issue, Path, TypeLike } from "@attrs/kernel";
import type { JsonSchemaOptions } from "../json-schema/options";
import type { CodecHooks, Json, JsonSchema } from "../model/nodes";
import type { CodecOptions } from "../model/options";

/** What `safeStructure` returns. Test `issues`, since a value may be falsy. */
export type StructureResult<Value> =
  | { readonly value: Value; readonly issues?: undefined }
  | { readonly value?: undefined; readonly issues: readonly Issue[] };

/** A type as a Standard Schema and a Standard JSON Schema, which frameworks take in place of a Zod schema. */
export interface TypeSchema<Value, Input = unknown> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "attrs";
    /** Its issues have no `cause`, since frameworks send them to the client. */
    readonly validate: (
      data: unknown,
    ) =>
      | { readonly value: Value; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string; readonly path: Path }[] };
    /** What is read and what is written, for `"draft-2020-12"`, `"draft-07"` or `"openapi-3.0"`. */
    readonly jsonSchema: {
      readonly input: (options: { readonly target: string }) => JsonSchema;
      readonly output: (options: { readonly target: string }) => JsonSchema;
    };
    readonly types?: { readonly input: Input; readonly output: Value };
  };
}

/** The package's functions with options preset and types of one's own. They work apart from the object too. */
export interface Codec {
  /** Checks data against a type and builds its value, or throws one `ValidationError` with all the problems. */
  readonly structure: <T extends TypeLike>(data: unknown, type: T, options?: CodecOptions) => Infer<T>;
  /** Like `structure`, but returns the issues. */
  readonly safeStructure: <T extends TypeLike>(
    data: unknown,
    type: T,
    options?: CodecOptions,
  ) => StructureResult<Infer<T>>;
  /** Gives JSON data that `structure` reads back, or throws a `ValidationError` for what would not return. */
  readonly unstructure: (value: unknown, type?: TypeLike, options?: CodecOptions) => Json;
  /** Wraps a type for a framework that takes a Standard Schema. */
  readonly schema: <T extends TypeLike>(type: T, options?: CodecOptions) => TypeSchema<Infer<T>>;
  /** Describes a type's wire form in JSON Schema or OpenAPI 3.0. */
  readonly jsonSchema: (type: TypeLike, options?: JsonSchemaOptions) => JsonSchema;
  /** Checks partial data, and gives an evolved copy. */
  readonly patch: <Instance extends object>(
    instance: Instance,
    data: unknown,
    options?: CodecOptions,
  ) => Instance;
  /** Compiles now what would be compiled on first use. Call it after the last `register`. */
  readonly precompile: (type: TypeLike, options?: CodecOptions) => void;
  /** Gives a class, or one descriptor from `t`, its own wire form wherever it occurs. Returns the codec. */
  readonly register: <T extends TypeLike>(type: T, hooks: CodecHooks<Infer<T>>) => Codec;
}
