import type { Infer, TypeLike } from "@attrs/kernel";
import type { JsonSchemaOptions } from "../json-schema/options";
import type { Json, JsonSchema } from "../model/nodes";
import type { CodecOptions } from "../model/options";
import type { Wire, WireInput } from "../types/wire";
import type { StructureResult, TypeSchema } from "./codec-types";
import {
  jsonSchemaIn,
  patchIn,
  precompileIn,
  safeStructureIn,
  schemaIn,
  structureIn,
  unstructureIn,
} from "./operations";
import { Scope } from "./scope";

const scope = /* @__PURE__ */ new Scope();

/**
 * Checks untrusted data against a type, and builds instances through their constructors.
 *
 * @throws A `ValidationError` with every problem (the first 100), or a `LimitError` past 1,000 levels.
 */
export function structure<T extends TypeLike>(data: unknown, type: T, options?: CodecOptions): Infer<T> {
  return structureIn(scope, data, type, options);
}

/** Like {@link structure}, but bad data, however deep, gives `{ issues }`. Only a faulty type throws. */
export function safeStructure<T extends TypeLike>(
  data: unknown,
  type: T,
  options?: CodecOptions,
): StructureResult<Infer<T>> {
  return safeStructureIn(scope, data, type, options);
}

/**
 * Gives JSON data that {@link structure} reads back.
 *
 * @throws A `ValidationError` with the path of whatever would not come back the same.
 */
export function unstructure<T extends TypeLike, Names extends keyof CodecOptions = never>(
  value: unknown,
  type: T,
  options?: Pick<CodecOptions, Names>,
): Wire<T, Names>;
/** Without a type, the value's own class stands for one. */
export function unstructure<Value, Names extends keyof CodecOptions = never>(
  value: Value,
  type?: undefined,
  options?: Pick<CodecOptions, Names>,
): Wire<Value, Names>;
/** With a type that may be absent, the compiler knows nothing of the data. */
export function unstructure(value: unknown, type?: TypeLike, options?: CodecOptions): Json;
export function unstructure(value: unknown, type?: TypeLike, options?: CodecOptions): Json {
  return unstructureIn(scope, value, type, options);
}

/** Wraps a type for Hono, tRPC, form libraries and whatever else takes a Standard Schema. */
export function schema<T extends TypeLike, Names extends keyof CodecOptions = never>(
  type: T,
  options?: Pick<CodecOptions, Names>,
): TypeSchema<Infer<T>, WireInput<T, Names>>;
export function schema(type: TypeLike, options?: CodecOptions): TypeSchema<unknown> {
  return schemaIn(scope, type, options);
}

/**
 * Checks partial data, and gives an evolved copy. An absent key keeps its value, a nested attrs instance is patched in
 * turn, and all else is replaced.
 *
 * @throws A `ValidationError` with every problem.
 */
export function patch<Instance extends object>(
  instance: Instance,
  data: unknown,
  options?: CodecOptions,
): Instance {
  return patchIn(scope, instance, data, options) as Instance;
}

/** Describes a type's wire form in JSON Schema or OpenAPI 3.0, with what it can say of the ready validators. */
export function jsonSchema(type: TypeLike, options?: JsonSchemaOptions): JsonSchema {
  return jsonSchemaIn(scope, type, options);
}

/**
 * Compiles now what reading and writing a type with these options would compile on first use: for platforms that allow
 * evaluation only at start-up.
 */
export function precompile(type: TypeLike, options?: CodecOptions): void {
  precompileIn(scope, type, options);
}
