export { createCodec } from "./api/codec";
export { jsonSchema, safeStructure, schema, structure, unstructure } from "./api/functions";

export type { Codec, StructureResult, TypeSchema } from "./api/codec-types";
export type { CodecHooks, Json, JsonSchema } from "./model/nodes";
export type { CodecOptions, Rename } from "./model/options";
export type { NestedWire } from "./types/data-of";
export type { Wire, WireInput } from "./types/wire";
