import { field, frozen, makeClass, t } from "@attrs/kernel";
import { structure, unstructure, wire } from "@attrs/structure";
import { ge, matches } from "@attrs/validators";
import { describe, expect, it, vi } from "vitest";
import { refusers } from "./ajv";
import { caught, issues, refusals, roundTrip } from "./support";

const M = (name, fields, options?): any => makeClass(name, fields, options);

it("t.int takes safe integers alone", () => {
  expect(issues([1, 1.5, 2 ** 53, "1"], t.array(t.int))).toEqual([
    "[1] must be an integer (got 1.5)",
    "[2] must be a safe integer (got 9007199254740992)",
    '[3] must be an integer (got "1")',
  ]);
  expect(refusals(() => unstructure(1.5, t.int))).toEqual(["must be an integer (got 1.5)"]);
});

it("t.refine holds items and keys to its rules, in both directions", () => {
  const Stock = t.record(t.refine(String, matches(/[a-z]+/)), t.array(t.refine(t.int, ge(0))));
  expect(issues({ tea: [1, -1], X: [] }, Stock)).toEqual([
    "tea[1] must be >= 0 (got -1)",
    expect.stringMatching(/^X is a key that must match/),
  ]);
  expect(refusals(() => unstructure({ tea: [-1] }, Stock))).toEqual(["tea[0] must be >= 0 (got -1)"]);
});

it("t.record takes some of its literal keys, or numbers", () => {
  expect(issues({ a: 1, c: 1 }, t.record(t.literal("a", "b"), Number))).toEqual([
    'c is a key that must be "a" or "b" (got "c")',
  ]);
  expect(roundTrip({ 1: new Date(0) }, t.record(t.int, Date))).toEqual({ 1: new Date(0) });
  expect(issues({ "1.5": 1 }, t.record(t.int, Number))).toHaveLength(1);
});

it("t.object leaves absent keys absent, and follows the options", () => {
  const Meta = t.object({ madeAt: Date, note: t.optional(String) });
  expect(structure({ made_at: "1970-01-01T00:00:00Z", x: 1 }, Meta, { rename: "snake_case" })).toStrictEqual({
    madeAt: new Date(0),
  });
  expect(issues({ note: 1, x: 1 }, Meta, { forbidExtraKeys: true })).toEqual([
    "madeAt is required",
    "note must be a string (got 1)",
    "x is not a known key",
  ]);
});

it("t.codec checks both sides", () => {
  const Epoch = t.codec(t.int, Date, {
    read: (seconds) => new Date(seconds * 1000),
    write: (date) => +date / 1000,
  });
  expect([structure(5, Epoch), unstructure(new Date(5000), Epoch)]).toEqual([new Date(5000), 5]);
  expect(issues(["5", 1e15], t.array(Epoch))).toEqual([
    '[0] must be an integer (got "5")',
    expect.stringMatching(/^\[1\] must be a valid Date/),
  ]);
  expect(refusals(() => unstructure([new Date(1), 5], t.array(Epoch)))).toEqual([
    "[0] must be an integer (got 0.001)",
    "[1] must be a Date (got 5)",
  ]);
});

describe("t.tagged", () => {
  class Shape extends frozen({ name: String }) {}
  class Circle extends frozen({ r: Number }, { extends: Shape }) {}
  class Unknown extends frozen({
    kind: String,
    rest: field(t.record(t.of()), { metadata: wire({ flatten: true }) }),
  }) {}
  const members = {
    shape: Shape,
    circle: Circle,
    group: t.lazy((): any => Group),
    dot: t.object({ x: Number }),
  };
  const Any: any = t.tagged("kind", members, { otherwise: Unknown });
  class Group extends frozen({ parts: t.array(Any) }) {}

  it.each([{}, { forbidExtraKeys: true }])(
    "brings back a base, its subclass and an unknown kind under %j",
    (options) => {
      const parts = [
        { kind: "shape", name: "a" },
        { kind: "circle", name: "b", r: 1 },
        { kind: "dot", x: 1 },
        { kind: "star", points: 5 },
      ];
      const group: any = structure({ kind: "group", parts }, Any, options);
      expect(group.parts.map((part) => part.constructor)).toEqual([Shape, Circle, Object, Unknown]);
      expect(unstructure(group, Any, options)).toEqual({ kind: "group", parts });
      expect(refusers(Any, options)({ kind: "group", parts })).toEqual([]);
    },
  );

  it("sends only an unknown tag to the fallback", () => {
    expect(issues([{ kind: "circle", name: "a" }, {}, { kind: [] }], t.array(Any))).toEqual([
      "[0].r is required",
      "[1].kind is required",
      "[2].kind must be a string (got an array)",
    ]);
    expect(issues({ kind: "constructor" }, t.tagged("kind", { shape: Shape }))).toEqual([
      'kind must be "shape" (got "constructor")',
    ]);
    expect(refusals(() => unstructure(new Unknown({ kind: "circle", rest: {} }), Any))).toEqual([
      expect.stringMatching(/^would be read back as Circle/),
    ]);
  });

  it("stops at the limit on depth", () => {
    const data = { kind: "group", parts: [] as unknown[] };
    data.parts.push(data);
    expect(caught(() => structure(data, Any)).name).toBe("LimitError");
  });
});

describe("t.firstOf", () => {
  it("takes the first member that fits, and reports the nearest", () => {
    const [Long, Short] = [M("Long", { a: Number, b: Number }), M("Short", { a: Number })];
    const Either = t.firstOf(Long, Short, String);
    expect(structure([{ a: 1, b: 2 }, { a: 1 }, "x"], t.array(Either)).map(String)).toEqual([
      "Long(a=1, b=2)",
      "Short(a=1)",
      "x",
    ]);
    expect(issues({ a: "1" }, Either)).toEqual(['a must be a number (got "1")']);
    expect(refusals(() => unstructure(new Long({ a: 1, b: 2 }), t.firstOf(Short, Long)))).toEqual([
      expect.stringMatching(/^would be read back as Short/),
    ]);
  });

  it.each(["valid", "invalid"])("does linear work on nested data that is %s", (state) => {
    const validator = vi.fn((n) => n > 0);
    const next = t.optional(t.lazy((): any => Chain));
    const Chain: any = t.firstOf(
      M("A", { next, n: field(Number, { validator: () => false }) }),
      M("B", { next, n: field(Number, { validator }) }),
    );
    const data = Array.from({ length: 40 }).reduce((inner) => ({ next: inner, n: 1 }), {
      n: state === "valid" ? 1 : 0,
    });
    expect(issues(data, Chain).length > 0).toBe(state === "invalid");
    expect(validator.mock.calls.length).toBeLessThan(200);
  });
});
