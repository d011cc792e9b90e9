import { runInNewContext } from "node:vm";
import { autoConvert, defaultIfNull, toDate, toInt } from "@attrs/converters";
import {
  attach,
  configure,
  define,
  DefinitionError,
  describe as describeClass,
  field,
  frozen,
  init,
  makeClass,
  t,
} from "@attrs/kernel";
import { createCodec, safeStructure, structure, unstructure } from "@attrs/structure";
import { reactive } from "vue";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { isCompiled, issues } from "./support";

class Line extends frozen({ sku: String, qty: Number }) {}
class Order extends frozen({ id: Number, lines: t.array(Line), note: t.optional(String) }) {}

describe("classes", () => {
  it("builds nested instances through their constructors", () => {
    const order = structure({ id: 1, lines: [{ sku: "a", qty: 2 }] }, Order);
    expect(order).toStrictEqual(new Order({ id: 1, lines: [new Line({ sku: "a", qty: 2 })] }));
    expect(Object.isFrozen(order.lines[0])).toBe(true);
  });

  it("compiles a class where it may, and shows the source", () => {
    structure({ sku: "a", qty: 1 }, Line);
    expect(describeClass(Line).source.includes("function structure")).toBe(isCompiled);
  });

  it("never touches Function after configure({ compile: false })", () => {
    configure({ compile: false });
    const spy = vi.spyOn(globalThis, "Function");
    try {
      const Point = makeClass("Point", { x: Number });
      expect(unstructure(structure({ x: 1 }, Point))).toEqual({ x: 1 });
      expect(spy).not.toHaveBeenCalled();
    } finally {
      spy.mockRestore();
      configure({ compile: true });
    }
  });

  it("defaults undefined, keeps 0 and does not default null", () => {
    class Counter extends define({ n: field(Number, { default: 5 }) }) {}
    expect([{}, { n: undefined }, { n: 0 }].map((data) => structure(data, Counter).n)).toEqual([5, 5, 0]);
    expect(issues({ n: null }, Counter)).toEqual(["n must be a number (got null)"]);
    expect(issues({ id: 1, lines: [], note: null }, Order)).toEqual(["note must be a string (got null)"]);
  });

  it("reads aliases, and never a field that is no argument", () => {
    class Account extends define({
      _secret: String,
      kind: field(String, { alias: "content-type" }),
      isAdmin: field(Boolean, { init: false, default: false }),
    }) {}
    const account = structure({ secret: "s", "content-type": "k", isAdmin: true }, Account);
    expect({ ...account }).toEqual({ _secret: "s", kind: "k", isAdmin: false });
  });

  it("calls a positional constructor", () => {
    class Point extends frozen(
      { x: Number, y: Number, tag: t.optional(String) },
      { positional: ["x", "y"] },
    ) {}
    expect(structure({ y: 2, x: 1, tag: "t" }, Point)).toStrictEqual(new Point(1, 2, { tag: "t" }));
  });

  it("runs each callback once for valid data", () => {
    const [converter, validator, factory] = [vi.fn((n) => n), vi.fn(), vi.fn(() => 1)];
    const Counted = makeClass("Counted", {
      a: field(Number, { converter, validator }),
      b: field({ factory }),
    });
    structure({ a: 1 }, Counted);
    expect([converter, validator, factory].map((spy) => spy.mock.calls.length)).toEqual([1, 1, 1]);
  });

  it("takes an instance as it is", () => {
    const line = new Line({ sku: "a", qty: 1 });
    expect(structure({ id: 1, lines: [line] }, Order).lines[0]).toBe(line);
  });

  it("reads rows, bare objects, proxies and objects of another realm", () => {
    const data = { id: 1, lines: [{ sku: "a", qty: 2 }] };
    const inputs = [
      Object.assign(new (class Row {})(), data),
      Object.assign(Object.create(null), data),
      reactive(data),
      runInNewContext(`(${JSON.stringify(data)})`),
    ];
    for (const input of inputs) expect(structure(input, Order)).toStrictEqual(structure(data, Order));
  });

  it("does not take a Promise, a Map or an array for an empty object", () => {
    const Lenient = makeClass("Lenient", { length: field(Number, { default: 1 }) });
    expect([Promise.resolve({}), new Map(), [], null].flatMap((data) => issues(data, Lenient))).toEqual([
      "must be an object (got an instance of Promise)",
      "must be an object (got an instance of Map)",
      "must be an object (got an array)",
      "must be an object (got null)",
    ]);
  });

  it("takes a form for no string", () => {
    expect(issues(new URLSearchParams("id=1"), String)).toEqual([
      "must be a string (got an instance of URLSearchParams)",
    ]);
  });

  it("leaves the data alone and shares no collection with it", () => {
    const data = Object.freeze({ tags: Object.freeze(["a"]), at: new Date(0) });
    const value = structure(data, makeClass("Tagged", { tags: t.array(String), at: Date }));
    expect(value.tags).not.toBe(data.tags);
    expect(value.at).not.toBe(data.at);
    expect({ ...value }).toEqual(data);
  });

  it("takes a property initialiser of an attached class for a default", () => {
    class Job {
      declare name: string;
      declare priority: number;
      retries = 3;
      constructor(args: object) {
        init(this, args, Job);
      }
    }
    attach(Job, { name: String, priority: Number, retries: Number });
    expect(structure({ name: "a", priority: 1 }, Job).retries).toBe(3);
    expect(issues({ priority: 1 }, Job)).toEqual(["name is required"]);
    expect(issues({ priority: "high" }, Job)).toEqual([
      "name is required",
      'priority must be a number (got "high")',
    ]);
  });

  it.each([
    ["author", "book"],
    ["book", "author"],
  ])("reads classes of mutually importing modules when %s loads first", async (first, second) => {
    vi.resetModules();
    const { Author, Book } = {
      ...(await import(`./fixtures/${first}.ts`)),
      ...(await import(`./fixtures/${second}.ts`)),
    };
    const author: any = structure(
      { name: "A", books: [{ title: "B", editor: { name: "C", books: [] } }] },
      Author,
    );
    expect(author.books[0]).toBeInstanceOf(Book);
    expect(author.books[0].editor).toBeInstanceOf(Author);
  });

  it("recovers once a forward reference can be resolved", () => {
    const late: { Class?: unknown } = {};
    const Early = makeClass("Early", { a: Number, late: t.lazy(() => late.Class) });
    expect(() => structure({}, Early)).toThrow(DefinitionError);
    late.Class = Line;
    expect(issues({ a: 1 }, Early)).toEqual(["late is required"]);
  });
});

describe("types", () => {
  it("converts nothing by default", () => {
    expect([
      ...issues("abc", t.array(String)),
      ...issues(null, String),
      ...issues("", Number),
      ...issues("false", Boolean),
      ...issues(5, BigInt),
      ...issues(0, Date),
      ...issues("1", t.literal(1, 2)),
    ]).toEqual([
      'must be an array (got "abc")',
      "must be a string (got null)",
      'must be a number (got "")',
      'must be a boolean (got "false")',
      "must be a string of digits (got 5)",
      'must be a timestamp such as "2024-01-31T09:30:00Z" (got 0)',
      'must be 1 or 2 (got "1")',
    ]);
  });

  it("refuses numbers that JSON cannot hold", () => {
    expect(issues(JSON.parse("[1e999, 1]").concat(NaN), t.array(Number))).toEqual([
      "[0] must be finite (got Infinity)",
      "[2] must be finite (got NaN)",
    ]);
  });

  it.each([
    ["2024-02-29T12:00:00Z", "2024-02-29T12:00:00.000Z"],
    ["2024-01-01 00:30:00.123456+01", "2023-12-31T23:30:00.123Z"],
    ["2024-01-01t00:00:00.5-05:30", "2024-01-01T05:30:00.500Z"],
    ["0024-01-01T00:00:00Z", "0024-01-01T00:00:00.000Z"],
    ["+275760-09-13T00:00:00.000Z", "+275760-09-13T00:00:00.000Z"],
    ["-271821-04-20T00:00:00.000Z", "-271821-04-20T00:00:00.000Z"],
  ])("reads the timestamp %s", (text, iso) => expect(structure(text, Date).toISOString()).toBe(iso));

  it.each([
    "2023-02-29T00:00:00Z",
    "2024-13-01T00:00:00Z",
    "2024-01-00T00:00:00Z",
    "2024-01-01T24:00:00Z",
    "2024-01-01T00:00:00",
    "2024-01-01",
    "+275760-09-13T00:00:00.001Z",
    new Date(NaN),
  ])("refuses %s as a Date", (data) => expect(issues(data, Date)).toHaveLength(1));

  it("reads tuples, sets, records and enums", () => {
    enum Level {
      Low,
      High,
    }
    const type = t.tuple(t.set(String), t.record(t.enum(Level)), t.literal(5n));
    expect(structure([["a", "a"], { x: 1, gone: undefined }, "5"], type)).toStrictEqual([
      new Set("a"),
      { x: 1 },
      5n,
    ]);
    expect(issues([[1], { x: "High" }, 5], type)).toEqual([
      "[0][0] must be a string (got 1)",
      '[1].x must be 0 or 1 (got "High")',
      '[2] must be "5" (got 5)',
    ]);
    expect(issues([[]], type)).toEqual(["must have a length of 3 (got 1)"]);
  });

  it("reads a Map from pairs, a Map, or an object where keys are text", () => {
    for (const data of [[["a", 1]], new Map([["a", 1]]), { a: 1 }]) {
      expect(structure(data, t.map(String, Number))).toEqual(new Map([["a", 1]]));
    }
    expect(issues({ a: "x" }, t.map(String, Number))).toEqual(['a must be a number (got "x")']);
    expect(issues({}, t.map(Number, Number))).toEqual([
      "must be an array of [key, value] pairs (got an object)",
    ]);
    expect(issues([[1, 1], [1, "x"], [2]], t.map(Number, Number))).toEqual([
      "[1][0] repeats an earlier key (got 1)",
      '[1][1] must be a number (got "x")',
      "[2] must be a [key, value] pair (got an array)",
    ]);
  });

  it("takes bare Array, Set, Map and Object for collections of anything", () => {
    expect(structure([[1], [1], [[1, 2]], { a: 1 }], t.tuple(Array, Set, Map, Object))).toEqual([
      [1],
      new Set([1]),
      new Map([[1, 2]]),
      { a: 1 },
    ]);
  });

  it("passes untyped data through, and instances of other classes", () => {
    const Box = makeClass("Box", { any: field(), typed: t.of<object>(), pattern: RegExp });
    const data = { any: { a: 1 }, typed: [1], pattern: /a/ };
    expect({ ...structure(data, Box) }).toEqual(data);
    expect(issues({ ...data, pattern: "a" }, Box)).toEqual([
      'pattern must be an instance of RegExp, unless a codec registers that class (got "a")',
    ]);
  });

  it("says when an instance is of another class of the same name", () => {
    const load = () => class Id {};
    expect(issues({ id: new (load())() }, makeClass("Row", { id: load() }))).toEqual([
      "id must be an instance of Id, not of another class of that name, as from a second copy of its package (got an instance of Id)",
    ]);
  });

  it("runs a Standard Schema, and keeps its output and paths", () => {
    const Mail = makeClass("Mail", { to: t.schema(z.array(z.string().trim())) });
    expect(structure({ to: [" a "] }, Mail).to).toEqual(["a"]);
    expect(safeStructure({ to: ["a", 1] }, Mail).issues?.map(({ path }) => path)).toEqual([["to", 1]]);
  });

  it("reports a schema that cannot answer at once", () => {
    const schemas = [z.string().refine(async () => true), z.string().transform((text) => JSON.parse(text))];
    for (const each of schemas) {
      expect(issues("{", t.schema(each))).toEqual(["has a zod schema that is asynchronous, or that threw"]);
    }
  });

  it("knows the built-in classes of any realm and under fake timers, but not their namesakes", () => {
    const text = "1970-01-01T00:00:00.000Z";
    const Stamp = makeClass("Stamp", { at: Date, n: runInNewContext("Number") });
    vi.useFakeTimers();
    try {
      const { structure, unstructure } = createCodec();
      expect(unstructure(structure({ at: text, n: 1 }, Stamp))).toEqual({ at: text, n: 1 });
    } finally {
      vi.useRealTimers();
    }
    expect(issues([], class Map {})).toEqual([expect.stringContaining("must be an instance of Map, unless")]);
  });
});

describe("converters", () => {
  it("hands a converter the raw value, and checks its result", () => {
    class Event extends frozen({
      seats: field(Number, { converter: toInt }),
      at: field(Date, { converter: toDate }),
      size: field(Number, { converter: (value: any) => value.length, default: "" }),
      score: field(Number, { converter: Number, default: 0 }),
      ids: field(t.array(Number), { converter: (text: string) => JSON.parse(text), default: "[]" }),
    }) {}
    const data = { seats: "12", at: "2024-01-31" };
    expect(structure(data, Event)).toMatchObject({ seats: 12, at: new Date("2024-01-31") });
    expect(issues({ ...data, size: 1, score: "x", ids: '[1,"2"]' }, Event)).toEqual([
      "size must be a number (got undefined)",
      "score must be a number (got NaN)",
      'ids[1] must be a number (got "2")',
    ]);
  });

  it("structures attrs classes before the converter sees them", () => {
    const bySku = (lines: Line[]) => lines.toSorted((a, b) => a.sku.localeCompare(b.sku));
    class Cart extends frozen({
      lines: field(t.array(Line), { converter: [defaultIfNull({ factory: () => [] }) as any, bySku] }),
      gift: field(t.optional(Line), {
        converter: (gift: any) => (gift instanceof Line ? gift : new Line({ sku: gift, qty: 1 })),
      }),
    }) {}
    const cart = structure(
      {
        lines: [
          { sku: "b", qty: 1 },
          { sku: "a", qty: 1 },
        ],
        gift: "pen",
      },
      Cart,
    );
    expect([...cart.lines, cart.gift].map(String)).toEqual([
      'Line(sku="a", qty=1)',
      'Line(sku="b", qty=1)',
      'Line(sku="pen", qty=1)',
    ]);
    expect(structure({ lines: null }, Cart).lines).toEqual([]);
    expect(issues({ lines: [{ sku: "a" }] }, Cart)).toEqual(["lines[0].qty is required"]);
  });

  it("works with autoConvert()", () => {
    const Row = makeClass(
      "Row",
      { n: Number, on: Boolean, at: Date, big: BigInt },
      { plugins: [autoConvert()] },
    );
    const row = structure({ n: "1.5", on: "yes", at: "1970-01-01", big: 7 }, Row);
    expect({ ...row }).toEqual({ n: 1.5, on: true, at: new Date(0), big: 7n });
    expect(structure(unstructure(row), Row)).toStrictEqual(row);
  });
});

describe("prototypes", () => {
  const hostile = () => JSON.parse('{"__proto__": {"x": 1}, "constructor": {"x": 2}, "sku": "a", "qty": 1}');

  it("ignores __proto__ and constructor keys in a class, and keeps them as data in a record", () => {
    expect(structure(hostile(), Line)).toStrictEqual(new Line({ sku: "a", qty: 1 }));
    const record = structure(hostile(), t.record(t.of()));
    for (const object of [record, unstructure(record, t.record(t.of()))]) {
      expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
      expect(JSON.stringify(object)).toBe(JSON.stringify(hostile()));
    }
  });

  it("takes nothing from Object.prototype for data", () => {
    const Odd = makeClass("Odd", { text: field(String, { alias: "toString" }), qty: Number });
    for (let round = 0; round < 20_000; round++) structure({ toString: "a", qty: round }, Odd);
    Object.defineProperty(Object.prototype, "qty", { value: 1, configurable: true, writable: true });
    let found;
    try {
      found = issues({}, Odd);
    } finally {
      delete (Object.prototype as any).qty;
    }
    expect(found).toEqual(["toString is required", "qty is required"]);
  });
});
