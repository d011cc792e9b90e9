import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { cached } from "@attrs/cached-property";
import { toDate } from "@attrs/converters";
import { define, field, frozen, makeClass, postInit, t } from "@attrs/kernel";
import { structure, unstructure } from "@attrs/structure";
import { reactive } from "vue";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { refusals, roundTrip } from "./support";

class Point extends frozen({ x: Number, y: Number }) {}
const point = new Point({ x: 1, y: 2 });

describe("the wire form", () => {
  class Circle extends frozen({
    kind: field(t.literal("circle"), { init: false, default: "circle" }),
    r: Number,
  }) {}
  class Square extends frozen({ kind: t.literal("square"), side: Number }) {}
  class Sample extends frozen({
    text: String,
    numbers: t.array(Number),
    flag: Boolean,
    bigints: t.array(BigInt),
    dates: t.array(Date),
    tuple: t.tuple(String, t.nullable(Number)),
    set: t.set(Number),
    byName: t.map(String, Number),
    byPoint: t.map(Point, Date),
    record: t.record(Boolean),
    absent: t.optional(String),
    literals: t.array(t.literal("a", 1, true, null, 2n)),
    level: t.enum({ Low: 0, High: 1 }),
    shapes: t.array(t.union(Circle, Square)),
    mixed: t.array(t.union(String, Date, BigInt)),
    untyped: field(),
    _aliased: Number,
    unlimited: field(Number, { default: Infinity }),
  }) {}
  const sample = new Sample({
    text: 'é"\n😀',
    numbers: [0, -1.5, 1e21],
    flag: true,
    bigints: [0n, -(2n ** 70n)],
    dates: [new Date("2024-01-31T09:30:00.123Z"), new Date(8.64e15), new Date(-8.64e15)],
    tuple: ["a", null],
    set: new Set([2, 1]),
    byName: new Map([
      ["b", 1],
      ["1", 2],
    ]),
    byPoint: new Map([[point, new Date(0)]]),
    record: Object.fromEntries([
      ["a", true],
      ["__proto__", false],
    ]),
    literals: ["a", 1, true, null, 2n],
    level: 1,
    shapes: [new Circle({ r: 1 }), new Square({ kind: "square", side: 2 })],
    mixed: ["text", new Date(0), 7n],
    untyped: { any: ["json", 1, null] },
    aliased: 1,
  });
  // People have stored data like this. Add to the file; never change what is in it.
  const stored = JSON.parse(readFileSync(new URL("fixtures/wire-form.json", import.meta.url), "utf8"));

  it("is read as it was stored", () =>
    expect(structure(stored, Sample, { forbidExtraKeys: true })).toStrictEqual(sample));
  it("is written as it was stored", () =>
    expect(JSON.stringify(unstructure(sample))).toBe(JSON.stringify(stored)));
  it("is the same through Vue's reactive", () => {
    const Bag = makeClass("Bag", { set: t.set(Number), map: t.map(String, t.array(Date)) });
    const bag = new Bag({ set: new Set([1]), map: new Map([["a", [new Date(0)]]]) });
    expect(unstructure(reactive(bag))).toEqual(unstructure(bag));
  });
});

describe("without a type", () => {
  it("goes by each value's class, from any realm", () => {
    const foreign = runInNewContext("({ at: new Date(0), set: new Set([1n]), map: new Map([[1, null]]) })");
    expect(unstructure([point, foreign])).toEqual([
      { x: 1, y: 2 },
      { at: "1970-01-01T00:00:00.000Z", set: ["1"], map: [[1, null]] },
    ]);
  });

  it("refuses what has no wire form", () => {
    expect(refusals(() => unstructure({ pattern: /a/, tag: Symbol("s") }))).toEqual([
      "pattern has no wire form: register its class with a codec (got an instance of RegExp)",
      "tag has no wire form (got Symbol(s))",
    ]);
  });
});

describe("what would not come back the same", () => {
  it("is refused with its path, all at once", () => {
    const Reading = makeClass("Reading", {
      values: t.array(Number),
      at: Date,
      byKey: t.map(Number, String),
      name: String,
    });
    const reading = new Reading({
      values: [1, NaN, -Infinity],
      at: new Date(NaN),
      byKey: new Map([[NaN, ""]]),
      name: 1 as never,
    });
    expect(refusals(() => unstructure(reading))).toEqual([
      "values[1] must be finite (got NaN)",
      "values[2] must be finite (got -Infinity)",
      "at must be a valid Date (got an instance of Date)",
      "byKey[0][0] must be finite (got NaN)",
      "name must be a string (got 1)",
    ]);
    expect(() => unstructure(reading)).toThrow(/^Reading\.values\[1\]/);
  });

  it("includes undefined inside a collection", () => {
    const maybe = t.optional(Number);
    const type = t.tuple(t.array(maybe), t.record(maybe), t.map(String, maybe), maybe);
    const found = refusals(() =>
      unstructure([Array(1), { a: undefined }, new Map([["a", undefined]]), undefined], type),
    );
    expect(found.map((line) => line.split(" is undefined")[0])).toEqual([
      "[0][0]",
      "[1].a",
      "[2][0][1]",
      "[3]",
    ]);
  });

  it("includes undefined in a field that a default would fill", () => {
    const box = new (makeClass("Box", { n: field(t.optional(Number), { default: 1 }) }))({});
    box.n = undefined;
    expect(refusals(() => unstructure(box))).toEqual([
      "n is undefined, but would be read back as its default",
    ]);
  });

  it("includes all but JSON in an untyped field, unless a converter rebuilds it", () => {
    const Box = makeClass("Box", { a: field(), b: t.of<any>(), c: field({ converter: toDate }) });
    expect(refusals(() => unstructure(new Box({ a: point, b: [1n], c: new Date(0) })))).toEqual([
      "a must be JSON data, since it has no type to be read back by (got an instance of Point)",
      "b[0] must be JSON data, since it has no type to be read back by (got 1n)",
    ]);
    const box = new Box({ a: { x: [null] }, b: 1, c: new Date(0) });
    expect(roundTrip(box, Box)).toStrictEqual(box);
  });

  it("includes output that its schema would not make again", () => {
    expect(roundTrip({ at: new Date(0) }, t.schema(z.object({ at: z.coerce.date() })))).toEqual({
      at: new Date(0),
    });
    for (const [value, schema] of [
      [new Date(0), z.date()],
      [2, z.number().transform((n) => n * 2)],
    ] as const) {
      expect(() => unstructure(value, t.schema(schema as any))).toThrow(
        "would not be read back by its schema",
      );
    }
  });

  it("includes changed state that is no argument, but not what the constructor derives", () => {
    class Job extends define({
      status: field(String, { init: false, default: "new" }),
      hits: field(Number, { init: false, default: 0, eq: false }),
      owner: field(String, { init: false }),
    }) {
      override owner = "me";
    }
    const job = Object.assign(new Job({}), { hits: 3 });
    expect(unstructure(job)).toEqual({});
    job.status = "done";
    expect(() => unstructure(job)).toThrow("Job.status has changed, but is no argument and would be lost");
  });

  it("does not include -0, which equals 0", () => expect(unstructure(-0, Number)).toBe(-0));
});

describe("instances", () => {
  it("keep a subclass's fields in a base-typed field", () => {
    class Point3 extends frozen({ z: BigInt }, { extends: Point }) {}
    const Path = makeClass("Path", { points: t.array(t.nullable(Point)) });
    expect(unstructure(new Path({ points: [new Point3({ x: 1, y: 2, z: 3n })] }))).toEqual({
      points: [{ x: 1, y: 2, z: "3" }],
    });
  });

  it("leave out derived fields and cached properties", () => {
    class Square extends frozen({ side: Number, perimeter: field(Number, { init: false }) }) {
      [postInit]() {
        Object.assign(this, { perimeter: this.side * 4 });
      }
      get area() {
        return this.side ** 2;
      }
      static {
        cached(this, "area");
      }
    }
    const square = new Square({ side: 2 });
    expect(square.area).toBe(4);
    expect(unstructure(square)).toEqual({ side: 2 });
    expect(roundTrip(square, Square).perimeter).toBe(8);
  });

  it("carry an error's fields, and no stack or cause", () => {
    class HttpError extends frozen({ status: Number, message: String }, { extends: Error }) {}
    const error = new HttpError({ status: 404, message: "gone", cause: "secret" });
    expect(unstructure(error)).toEqual({ status: 404, message: "gone" });
    expect(roundTrip(error, HttpError)).toMatchObject({ name: "HttpError", status: 404, message: "gone" });
  });

  it("may be written twice, and share nothing with the data", () => {
    const list = [1];
    const data = unstructure([point, point, list]) as unknown[];
    expect(data).toEqual([{ x: 1, y: 2 }, { x: 1, y: 2 }, [1]]);
    expect(data[2]).not.toBe(list);
  });
});
