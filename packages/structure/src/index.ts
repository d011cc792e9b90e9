export { createCodec } from "./api/codec";
export {
  jsonSchema,
  patch,
  precompile,
  safeStructure,
  schema,
  structure,
  unstructure,
} from "./api/functions";
export { wire } from "./wire/wire";
export { wireOptions } from "./wire/wire-options";

export type { Codec, StructureResult, TypeSchema } from "./api/codec-types";
export type { JsonSchemaOptions } from "./json-schema/options";
export type { CodecHooks, Json, JsonSchema } from "./model/nodes";
export type { ClassWireOptions, CodecOptions, Rename } from "./model/options";
export type { FormatIssue, FoundProblem } from "./model/report";
export type { NestedWire } from "./types/data-of";
export type { Wire, WireInput } from "./types/wire";
export type { WireOptions } from "./wire/lookup";
export type { WireOptionsPlugin } from "./wire/wire-options";
