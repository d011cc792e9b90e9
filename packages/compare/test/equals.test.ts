import { eq, equals } from "@attrs/compare";
import {
  attach,
  define,
  DefinitionError,
  describe as inspect,
  field,
  frozen,
  init,
  makeClass,
  t,
} from "@attrs/kernel";
import fc from "fast-check";
import Immutable from "immutable";
import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { reactive } from "vue";
import { recipes } from "./values";

const plugins = [eq()];
class Point extends frozen({ x: Number, y: field(Number, { default: 0 }) }, { plugins }) {}
class Box extends define({ value: field() }, { plugins }) {}
const point = (x: number, y = 0) => new Point({ x, y });
const bytes = (...values: number[]) => new Uint8Array(values);

describe("eq()", () => {
  test("runs the path under test", () => {
    expect(inspect(Point).source.includes("function equals")).toBe(process.env.ATTRS_PATH === "compiled");
  });

  test("compares every field", () => {
    expect([point(1, 2), point(0, 2), point(1, 3)].map((other) => point(1, 2).equals(other))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("accepts only the very same class", () => {
    class Child extends Point {}
    const strangers = [
      new Child({ x: 1 }),
      { x: 1, y: 0 },
      { x: 1, y: 0, constructor: Point },
      Object.create(null),
      Point,
      null,
      undefined,
      1,
    ];
    for (const other of strangers) {
      expect([point(1).equals(other), equals(point(1), other), equals(other, point(1))]).toEqual([
        false,
        false,
        false,
      ]);
    }
  });

  test("two classes that a minifier gave one name stay unequal", () => {
    const [A, B] = [0, 1].map(() => makeClass("t", { x: Number }, { plugins }));
    expect(new A({ x: 1 }).equals(new B({ x: 1 }))).toBe(false);
  });

  test("a subclass compares its own fields too", () => {
    class Point3 extends frozen({ z: Number }, { extends: Point }) {}
    expect(new Point3({ x: 1, z: 1 }).equals(new Point3({ x: 1, z: 1 }))).toBe(true);
    expect(new Point3({ x: 1, z: 1 }).equals(new Point3({ x: 1, z: 2 }))).toBe(false);
  });

  test("skips a field with eq: false, and compares keys where there are some", () => {
    const key = vi.fn((text: string) => text.toLowerCase());
    class User extends define(
      { "e-mail": field(t.optional(String), { eq: key }), seen: field(Number, { eq: false }) },
      { plugins },
    ) {}
    expect(new User({ seen: 1 }).equals(new User({ seen: 2 }))).toBe(true);
    expect(key).not.toHaveBeenCalled();
    expect(new User({ "e-mail": "A", seen: 1 }).equals(new User({ "e-mail": "a", seen: 1 }))).toBe(true);
    expect(new User({ "e-mail": "A", seen: 1 }).equals(new User({ seen: 1 }))).toBe(false);
    expect(key.mock.calls).toEqual([["A"], ["a"], ["A"]]);
  });

  test("a key can make a value differ from itself", () => {
    class Strict extends frozen(
      { x: field(Number, { eq: (x) => (x === x ? x : { equals: () => false }) }) },
      { plugins },
    ) {}
    const nan = new Strict({ x: NaN });
    expect(nan.equals(nan)).toBe(false);
  });

  test("a user's equals wins, at any depth", () => {
    class Entity extends define({ id: Number, name: String }, { plugins }) {
      override equals(other: unknown) {
        return other instanceof Entity && other.id === this.id;
      }
    }
    class Owner extends frozen({ entity: Entity }, { plugins }) {}
    const [a, b] = ["a", "b"].map((name) => new Entity({ id: 1, name }));
    expect(equals([a], [b])).toBe(true);
    expect(new Owner({ entity: a }).equals(new Owner({ entity: b }))).toBe(true);
  });

  test("an error equals only itself", () => {
    class Failure extends frozen({ code: Number }, { extends: Error, plugins }) {}
    const failure = new Failure({ code: 1 });
    expect([failure.equals(failure), failure.equals(new Failure({ code: 1 }))]).toEqual([true, false]);
  });

  test("works on an attached class", () => {
    class Tag {
      constructor(args: object) {
        init(this, args, Tag);
      }
    }
    attach(Tag, { name: String }, { plugins });
    expect(["a", "b"].map((name) => equals(new Tag({ name: "a" }), new Tag({ name })))).toEqual([
      true,
      false,
    ]);
  });

  test("refuses a field called equals, and takes size, name, length and hash", () => {
    expect(() => define({ equals: String }, { plugins })).toThrow(DefinitionError);
    const Odd = makeClass("Odd", { size: Number, name: String, length: Number, hash: Number }, { plugins });
    const odd = (hash: number) => new Odd({ size: 1, name: "n", length: 0, hash });
    expect([equals(odd(1), odd(1)), equals(odd(1), odd(2))]).toEqual([true, false]);
  });

  test("works through a Proxy and Vue's reactive", () => {
    const box = () =>
      new Box({ value: [new Box({ value: new Map([[[1], new Set([{ at: new Date(1) }])]]) })] });
    for (const view of [new Proxy(box(), {}), reactive(box())]) {
      expect([view.equals(box()), box().equals(view), view.equals(new Box({ value: [] }))]).toEqual([
        true,
        true,
        false,
      ]);
    }
  });

  test("a declared type changes no answer, whatever the field really holds", () => {
    class Typed extends frozen({ at: t.nullable(Point), list: t.nullable(t.array(Number)) }, { plugins }) {}
    const lenient = () => Object.assign([1], { equals: () => true });
    const values = () => [
      null,
      1,
      point(1),
      point(NaN),
      { x: 1, y: 0 },
      [],
      [1],
      [1, 2],
      [NaN],
      [[1]],
      { 0: 1, length: 1 },
      lenient(),
    ];
    for (const name of ["at", "list"]) {
      const typed = (value: unknown) => new Typed({ at: null, list: null, [name]: value });
      for (const [i, a] of values().entries()) {
        expect(values().map((b) => typed(a).equals(typed(b)))).toEqual(values().map((_, j) => i === j));
      }
    }
  });
});

describe("equals", () => {
  const symbol = Symbol();
  const cases: [string, unknown, unknown, boolean][] = [
    ["NaN", NaN, NaN, true],
    ["zeros", 0, -0, true],
    ["NaN and zeros in arrays", [NaN, 0], [NaN, -0], true],
    ["a number and a bigint", 1, 1n, false],
    ["null and undefined", [null], [undefined], false],
    ["null and an object", null, {}, false],
    ["arrays of two lengths", [1], [1, undefined], false],
    ["a hole and undefined", new Array(1), [undefined], true],
    ["an array and its look-alike", [1], { 0: 1, length: 1 }, false],
    ["keys in any order", { a: 1, b: 2 }, { b: 2, a: 1 }, true],
    ["other keys", { a: undefined }, { b: undefined }, false],
    ["a key that the prototype has", { toString: Object.prototype.toString }, { a: 1 }, false],
    ["symbol keys", { [symbol]: 1 }, { [symbol]: 2 }, false],
    ["no prototype", Object.assign(Object.create(null), { a: 1 }), { a: 1 }, true],
    ["data with a key called equals", { equals: 1 }, { equals: 1 }, true],
    ["Sets in any order", new Set([1, [2], [3]]), new Set([[3], 1, [2]]), true],
    ["Sets, one to one", new Set([[1], [1], [2]]), new Set([[1], [2], [2]]), false],
    ["a Set with an object for a primitive", new Set([1, [1]]), new Set([[1], [1]]), false],
    [
      "Maps with equal keys",
      new Map([
        [[1], "a"],
        [[1], "b"],
      ]),
      new Map([
        [[1], "b"],
        [[1], "a"],
      ]),
      true,
    ],
    [
      "Maps with swapped values",
      new Map([
        [[1], "a"],
        [[2], "b"],
      ]),
      new Map([
        [[1], "b"],
        [[2], "a"],
      ]),
      false,
    ],
    ["Maps with other keys", new Map([[1, undefined]]), new Map([[2, undefined]]), false],
    ["a Map and a Set", new Map(), new Set(), false],
    ["Dates", new Date(1), new Date(2), false],
    ["invalid Dates", new Date(NaN), new Date(NaN), true],
    ["RegExps", /a/g, /a/g, true],
    ["flags", /a/g, /a/i, false],
    ["typed arrays", bytes(1, 2), bytes(1, 3), false],
    ["two kinds of typed array", bytes(1), new Int8Array([1]), false],
    ["floats", new Float64Array([NaN, 0]), new Float64Array([NaN, -0]), true],
    ["a Buffer and its bytes", Buffer.from([1]), bytes(1), true],
    ["a Buffer and an instance", Buffer.from([1]), point(1), false],
    ["ArrayBuffers", bytes(1, 2).buffer, bytes(1, 3).buffer, false],
    ["DataViews, by their window", new DataView(bytes(9, 1).buffer, 1), new DataView(bytes(1).buffer), true],
    ["other objects", new WeakMap(), new WeakMap(), false],
    ["functions", () => 1, () => 1, false],
    ["an equals that the other side lacks", { equals: () => true }, {}, false],
    ["two equals that disagree", { equals: () => true }, { equals: () => false }, false],
    ["Immutable.js values", Immutable.List([1]), Immutable.List([1]), true],
    ["unequal Immutable.js values", Immutable.Map({ a: 1 }), Immutable.Map({ a: 2 }), false],
  ];
  test.each(cases)("%s", (_, a, b, expected) => {
    expect([equals(a, b), equals(b, a), new Box({ value: a }).equals(new Box({ value: b }))]).toEqual([
      expected,
      expected,
      expected,
    ]);
  });

  test("a transferred buffer is empty", () => {
    const buffer = bytes(1).buffer;
    structuredClone(buffer, { transfer: [buffer] });
    expect(equals(buffer, new ArrayBuffer(0))).toBe(true);
  });

  test("knows the built-ins of another realm", () => {
    const foreign = runInNewContext(
      "[{ a: 1 }, new Map([[1, 2]]), new Set([1]), new Date(1), /a/, new Uint8Array(1)]",
    );
    expect(equals(foreign, [{ a: 1 }, new Map([[1, 2]]), new Set([1]), new Date(1), /a/, bytes(0)])).toBe(
      true,
    );
  });

  test("is reflexive, over copies in another order", () => {
    fc.assert(
      fc.property(recipes(), (make) => equals(make(false), make(true))),
      { numRuns: 300 },
    );
  });

  test("is symmetric and transitive", () => {
    const values = fc.sample(recipes(), 120).flatMap((make) => [make(false), make(true)]);
    const rows = values.map((a) => values.map((b) => Number(equals(a, b))).join(""));
    // In an equivalence, two values are equal exactly where they are equal to the same values.
    rows.forEach((row, i) =>
      expect(row, `value ${i}`).toBe(rows.map((other) => Number(other === row)).join("")),
    );
    expect(new Set(rows).size).toBeGreaterThan(30);
  });
});
