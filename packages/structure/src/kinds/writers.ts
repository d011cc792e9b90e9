import { direction } from "../model/walks";
import { classWriter } from "./class/write";
import { codecWriter } from "./codec/write";
import { firstOfWriter } from "./first-of/write";
import { foreignWriter } from "./foreign/write";
import { arrayWriter, setWriter, tupleWriter } from "./list/write";
import { mapWriter } from "./map/write";
import { objectWriter } from "./object/write";
import { recordWriter } from "./record/write";
import { refineWriter } from "./refine/write";
import { registeredWriter } from "./registered/write";
import { dateWriter, intWriter, primitiveWriter } from "./scalar/write";
import { schemaWriter } from "./schema/write";
import { taggedWriter } from "./tagged/write";
import { unionWriter } from "./union/write";
import { untypedWriter } from "./untyped/write";

/** The walk that turns a value of a type into JSON data. */
export const writerOf = /* @__PURE__ */ direction("write", "unstructure", {
  string: primitiveWriter,
  boolean: primitiveWriter,
  number: primitiveWriter,
  int: intWriter,
  bigint: primitiveWriter,
  date: dateWriter,
  array: arrayWriter,
  set: setWriter,
  tuple: tupleWriter,
  map: mapWriter,
  record: recordWriter,
  class: classWriter,
  object: objectWriter,
  union: unionWriter,
  tagged: taggedWriter,
  firstOf: firstOfWriter,
  refine: refineWriter,
  codec: codecWriter,
  schema: schemaWriter,
  registered: registeredWriter,
  foreign: foreignWriter,
  unknown: untypedWriter,
});
