import { frozen, LimitError, t, ValidationError } from "@attrs/kernel";
import { structure, unstructure } from "@attrs/structure";
import assert from "node:assert/strict";
import { crowd } from "../crowd.js";
import { sink } from "../measure.js";

crowd({}, (instance, args, Class) => (sink[0] = unstructure(structure(args, Class))));

class Place extends frozen({ city: String, zip: t.optional(String) }) {}
class Person extends frozen({ id: Number, name: String, born: Date, tags: t.array(String), home: Place }) {}
class Chain extends frozen({ next: t.optional(t.lazy(() => Chain)) }) {}
// The tag comes last, so a library that tried each member in turn would read `inner` once for each.
class Left extends frozen({ inner: t.lazy(() => Branch), kind: t.literal("left") }) {}
class Right extends frozen({ inner: t.lazy(() => Branch), kind: t.literal("right") }) {}
const Branch = t.nullable(t.union(Left, Right));
const People = t.array(Person);

const people = (size) =>
  JSON.parse(
    JSON.stringify(
      Array.from({ length: size }, (_, id) => ({
        id,
        name: `name ${id}`,
        born: new Date(id * 1e7),
        tags: ["a", `tag ${id % 9}`],
        home: { city: `city ${id % 99}` },
      })),
    ),
  );

function nest(levels, wrap, core) {
  for (let level = 0; level < levels; level++) core = wrap(core);
  return core;
}

/** The small side works on ten separate inputs, so a ratio of 1 is linear and one of 10 is quadratic. */
function scaling(name, size, prepare) {
  const tenths = Array.from({ length: 10 }, () => prepare(size / 10));
  const whole = prepare(size);
  const small = `10 x ${(size / 10).toLocaleString("en")}`;
  const sides = { [small]: () => (sink[0] = tenths.map((run) => run())), attrs: () => (sink[0] = whole()) };
  return { name, baseline: small, operations: size, rounds: 7, sides };
}

/** A ratio of 1 says that the time to refuse does not grow with what lies past the limit. */
function refusal(name, Refusal, type, [baseline, small], huge) {
  const refuse = (data) => () => assert.throws(() => structure(data, type), Refusal);
  return {
    name,
    baseline,
    operations: 1,
    rounds: 7,
    sides: { [baseline]: refuse(small), attrs: refuse(huge) },
  };
}

const chain = (levels) => nest(levels, (next) => ({ next }));
const badItems = (length) => Array.from({ length }, (_, id) => ({ id: String(id) }));

export default [
  scaling("structure 100,000 records, per record", 100_000, (size) => {
    const data = people(size);
    return () => structure(data, People);
  }),
  scaling("unstructure 100,000 records, per record", 100_000, (size) => {
    const values = structure(people(size), People);
    return () => unstructure(values, People);
  }),
  scaling("structure unions nested 1,000 deep, per level", 1000, (size) => {
    const data = nest(size, (inner) => ({ inner, kind: "right" }), null);
    return () => structure(data, Branch);
  }),
  refusal(
    "Refuse 100,000 levels of nesting",
    LimitError,
    Chain,
    ["1,001 levels", chain(1001)],
    chain(100_000),
  ),
  refusal(
    "Refuse 1,000,000 bad items",
    ValidationError,
    People,
    ["100 bad items", badItems(100)],
    badItems(1_000_000),
  ),
];
