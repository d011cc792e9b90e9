export { asDict, asTuple } from "./convert";
export type {
  AsDictOptions,
  AsTupleOptions,
  ConvertOptions,
  Dict,
  Plain,
  ValueSerializer,
} from "./convert-types";
export { omit, partial, pick } from "./derive";
export type * from "./derive-types";
export { exclude, include, type Filter, type Selector } from "./filters";
export { json, type JsonOptions, type Serializable } from "./json";
export { redact } from "./redact";
