import { direction } from "../model/walks";
import { classReader } from "./class/read";
import { codecReader } from "./codec/read";
import { firstOfReader } from "./first-of/read";
import { foreignReader } from "./foreign/read";
import { arrayReader, setReader, tupleReader } from "./list/read";
import { mapReader } from "./map/read";
import { objectReader } from "./object/read";
import { recordReader } from "./record/read";
import { refineReader } from "./refine/read";
import { registeredReader } from "./registered/read";
import {
  bigintReader,
  booleanReader,
  dateReader,
  intReader,
  numberReader,
  stringReader,
} from "./scalar/read";
import { schemaReader } from "./schema/read";
import { taggedReader } from "./tagged/read";
import { unionReader } from "./union/read";
import { untypedReader } from "./untyped/read";

/** The walk that turns data into a value of a type. */
export const readerOf = /* @__PURE__ */ direction("read", "structure", {
  string: stringReader,
  boolean: booleanReader,
  number: numberReader,
  int: intReader,
  bigint: bigintReader,
  date: dateReader,
  array: arrayReader,
  set: setReader,
  tuple: tupleReader,
  map: mapReader,
  record: recordReader,
  class: classReader,
  object: objectReader,
  union: unionReader,
  tagged: taggedReader,
  firstOf: firstOfReader,
  refine: refineReader,
  codec: codecReader,
  schema: schemaReader,
  registered: registeredReader,
  foreign: foreignReader,
  unknown: untypedReader,
});
