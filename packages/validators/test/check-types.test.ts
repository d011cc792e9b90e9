import {
  define,
  evolve,
  field,
  fieldsByName,
  frozen,
  LimitError,
  makeClass,
  MAX_DEPTH,
  t,
} from "@attrs/kernel";
import { checkTypes, ge } from "@attrs/validators";
import fc from "fast-check";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { reactive } from "vue";
import { caught } from "./try-value";

const plugins = [checkTypes()];

function complaint(type: any, x: unknown, options = {}): string | undefined {
  const Box = makeClass("Box", { x: field(type, options) }, { plugins });
  return caught(() => new Box({ x }))?.message;
}

class Point extends frozen({ x: Number }) {}
enum Level {
  Low,
  High,
}
const point = new Point({ x: 1 });

test.each([
  [Number, 1, "1", 'x must be of type number (got "1")'],
  [String, "", null, "x must be of type string (got null)"],
  [Point, point, { x: 1 }, "x must be of type Point (got {x: 1})"],
  [t.array(String), ["a"], "a", 'x must be of type string[] (got "a")'],
  [t.array(String), [], ["a", 1, 2], "x[1] must be of type string (got 1)"],
  [t.array(Number), [], new Array(1), "x[0] must be of type number (got undefined)"],
  [t.tuple(String, Number), ["a", 1], ["a", 1, 2], 'x must be of type [string, number] (got ["a", 1, 2])'],
  [t.tuple(String, Number), ["a", 1], ["a", "b"], 'x[1] must be of type number (got "b")'],
  [t.set(Number), new Set([1]), [1], "x must be of type Set<number> (got [1])"],
  [t.set(Number), new Set(), new Set([1, "a"]), 'x[1] must be of type number (got "a")'],
  [t.map(String, Point), new Map([["a", point]]), {}, "x must be of type Map<string, Point> (got {})"],
  [
    t.map(String, Point),
    new Map(),
    new Map([[7, point]]),
    "x[7] has a key that must be of type string (got 7)",
  ],
  [t.map(String, Point), new Map(), new Map([["a", 1]]), "x.a must be of type Point (got 1)"],
  [t.record(Number), Object.create(null), point, "x must be of type Record<string, number> (got Point(x=1))"],
  [t.record(Number), { a: 1 }, { a: "1" }, 'x.a must be of type number (got "1")'],
  [t.optional(Number), undefined, null, "x must be of type number | undefined (got null)"],
  [t.array(t.optional(Number)), [undefined], [null], "x[0] must be of type number | undefined (got null)"],
  [t.nullable(t.array(Number)), null, ["a"], 'x[0] must be of type number (got "a")'],
  [t.literal("a", NaN), NaN, "b", 'x must be of type "a" | NaN (got "b")'],
  [t.enum(Level), Level.High, "High", 'x must be of type 0 | 1 (got "High")'],
  [t.union(String, t.array(String)), ["a"], [1], "x[0] must be of type string (got 1)"],
  [
    t.union(t.array(Number), t.array(String)),
    ["a"],
    [1, "a"],
    'x must be of type number[] | string[] (got [1, "a"])',
  ],
  [t.array(t.of()), [1, null], 1, "x must be of type unknown[] (got 1)"],
  [t.lazy(() => Point), point, 1, "x must be of type Point (got 1)"],
])("tells a value from a misfit (%#)", (type, good, bad, message) => {
  expect(complaint(type, good)).toBeUndefined();
  expect(complaint(type, bad)).toBe(`Box.${message}`);
});

test("takes values from another realm, and Vue's proxies", () => {
  const type = t.tuple(t.record(Date), t.set(Number), t.map(Number, Array));
  const source = "[{ a: new Date() }, new Set([1]), new Map([[1, []]])]";
  expect(complaint(type, runInNewContext(source))).toBeUndefined();
  expect(complaint(type, reactive([{ a: new Date() }, new Set([1]), new Map([[1, []]])]))).toBeUndefined();
});

test("keeps a hidden field's keys and values out of the error", () => {
  expect(complaint(t.record(Number), { token: "hunter2" }, { repr: false })).toBe(
    "Box.x[0] must be of type number",
  );
});

describe("in a class", () => {
  class Item extends define(
    {
      qty: field(Number, { converter: (raw: any) => raw.qty, validator: ge(0) }),
      any: field({ default: 0 }),
      later: field(String, { init: false }),
    },
    { plugins },
  ) {}

  test("runs after the converter and before the field's validators", () => {
    expect(new Item({ qty: { qty: 1 } }).qty).toBe(1);
    expect(() => new Item({ qty: { qty: "1" } })).toThrow("Item.qty must be of type number");
    expect(() => new Item({ qty: { qty: -1 } })).toThrow("Item.qty must be >= 0");
  });

  test("guards assignment and evolve", () => {
    const item = new Item({ qty: { qty: 1 } });
    expect(() => (item.later = 5 as any)).toThrow("Item.later must be of type string");
    expect(() => evolve(item, { qty: {} })).toThrow("Item.qty must be of type number");
  });

  test("checks a subclass's fields, and each field once", () => {
    class Child extends define({ name: String }, { extends: Item, plugins: [checkTypes()] }) {}
    expect(() => new Child({ qty: { qty: 1 }, name: 1 as any })).toThrow("Child.name must be of type string");
    expect(fieldsByName(Child).qty.validators).toHaveLength(2);
    expect(fieldsByName(Child).any.validators).toHaveLength(0);
  });

  test("lets a class name itself", () => {
    class Link extends frozen({ next: t.optional(t.lazy<Link>(() => Link)) }, { plugins }) {}
    expect(new Link({ next: new Link() }).next).toBeInstanceOf(Link);
    expect(() => new Link({ next: {} as any })).toThrow("Link.next must be of type Link | undefined");
  });
});

describe("a recursive type", () => {
  const json: any = t.lazy(() => t.nullable(t.union(Number, String, Boolean, t.array(json), t.record(json))));
  const nest = (depth: number, core: unknown): unknown =>
    Array.from({ length: depth }).reduce((inner) => [inner], core);

  test("takes all that it describes", () => {
    fc.assert(fc.property(fc.jsonValue(), (value) => complaint(json, value) === undefined));
  });

  test("reports the path to a deep misfit", () => {
    expect(complaint(json, { a: [1, { b: 1n }] })).toMatch(
      /^Box\.x\.a\[1\]\.b must be of type number \| .* \(got 1n\)$/,
    );
    expect(complaint(json, nest(MAX_DEPTH, 1n))).toMatch(`Box.x${"[0]".repeat(MAX_DEPTH)} must be`);
  });

  test("stops at the depth limit", () => {
    expect(complaint(json, nest(MAX_DEPTH, null))).toBeUndefined();
    expect(() => complaint(json, nest(MAX_DEPTH + 1, 1))).toThrow(LimitError);
    expect(() => complaint(json, nest(100_000, 1))).toThrow("Box.x is nested more than 1000 levels deep");
  });

  test("judges a cyclic value", () => {
    const loop: unknown[] = [];
    loop.push(loop);
    expect(complaint(json, loop)).toBeUndefined();
    expect(complaint(json, reactive(loop))).toBeUndefined();
    loop.push(1n);
    expect(complaint(json, loop)).toMatch("Box.x[1] must be");
  });

  test("does not keep a pass that rested on a cycle which then failed", () => {
    const numbers: any = t.lazy(() => t.union(Number, t.array(numbers)));
    const outer: unknown[] = [];
    const inner = [outer];
    outer.push(inner, "not a number");
    const type = t.lazy(() => t.tuple(t.union(numbers, Array), numbers));
    expect(complaint(type, [outer, inner])).toMatch("Box.x[1][0][1] must be");
  });

  test("looks into a shared value once, also where a union backtracks", () => {
    const double = (core: unknown): unknown =>
      Array.from({ length: 200 }).reduce((inner) => [inner, inner], core);
    const either: any = t.lazy(() => t.union(Number, t.tuple(either, String), t.tuple(either, either)));
    expect(complaint(json, double(1))).toBeUndefined();
    expect(complaint(either, double(1))).toBeUndefined();
    expect(complaint(either, double(null))).toMatch("Box.x must be of type");
  });

  test("that only names itself is an error", () => {
    const empty: any = t.lazy(() => t.union(Number, empty));
    expect(complaint(empty, "a")).toMatch("t.lazy() leads back to itself");
  });
});
