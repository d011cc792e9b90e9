import type { Describer } from "../json-schema/document";
import { describeClass } from "./class/describe";
import { describeCodec } from "./codec/describe";
import { describeFirstOf } from "./first-of/describe";
import { describeForeign } from "./foreign/describe";
import { describeList } from "./list/describe";
import { describeMap } from "./map/describe";
import { describeObject } from "./object/describe";
import { describeRecord } from "./record/describe";
import { describeRefined } from "./refine/describe";
import { describeRegistered } from "./registered/describe";
import { describeBigInt, describeDate, describePrimitive } from "./scalar/describe";
import { describeSchema } from "./schema/describe";
import { describeTagged } from "./tagged/describe";
import { describeUnion } from "./union/describe";
import { describeUntyped } from "./untyped/describe";

const DESCRIBERS: Readonly<Record<string, Describer<never>>> = {
  string: describePrimitive,
  boolean: describePrimitive,
  number: describePrimitive,
  int: describePrimitive,
  bigint: describeBigInt,
  date: describeDate,
  array: describeList,
  set: describeList,
  tuple: describeList,
  map: describeMap,
  record: describeRecord,
  class: describeClass,
  object: describeObject,
  union: describeUnion,
  tagged: describeTagged,
  firstOf: describeFirstOf,
  refine: describeRefined,
  codec: describeCodec,
  schema: describeSchema,
  registered: describeRegistered,
  foreign: describeForeign,
  unknown: describeUntyped,
};

/** The JSON Schema of a type's wire form. */
export const describeKind: Describer = (node, validators, document) =>
  DESCRIBERS[node.kind]!(node as never, validators, document);
