import { cmpUsing, compare, eq, equals, order } from "@attrs/compare";
import { define, DefinitionError, field, frozen, t } from "@attrs/kernel";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { recipes } from "./values";

const plugins = [eq(), order()];
class Version extends frozen({ major: Number, minor: Number }, { plugins, positional: ["major", "minor"] }) {}
class Box extends frozen({ value: field() }, { plugins }) {}
const box = (value: unknown) => new Box({ value });
const relations = (a: any, b: any) => [a.lt(b), a.le(b), a.gt(b), a.ge(b)];
const [BEFORE, TIE, AFTER] = [
  [true, true, false, false],
  [false, true, false, true],
  [false, false, true, true],
];

describe("order()", () => {
  test("goes by the first field that differs", () => {
    expect(relations(new Version(1, 9), new Version(2, 0))).toEqual(BEFORE);
    expect(relations(new Version(1, 9), new Version(1, 9))).toEqual(TIE);
    expect(relations(new Version(1, 10), new Version(1, 9))).toEqual(AFTER);
  });

  test("requires eq()", () => {
    expect(() => define({ x: Number }, { plugins: [order()] })).toThrow(/"order", which requires "eq"/);
  });

  test("follows the order that a transformer gave the fields", () => {
    class Turned extends frozen(
      { a: Number, b: Number },
      { plugins, fieldTransformer: (all) => all.toReversed() },
    ) {}
    expect(new Turned({ a: 2, b: 1 }).lt(new Turned({ a: 1, b: 2 }))).toBe(true);
  });

  test("uses keys, mirrors eq, and skips order: false", () => {
    const fields = {
      note: field(String, { order: false, default: "" }),
      name: field(String, { eq: (name) => name.toLowerCase() }),
      rank: field(Number, { order: (rank) => -rank }),
    };
    class Entry extends frozen(fields, { plugins }) {}
    expect(new Entry({ note: "z", name: "a", rank: 2 }).lt(new Entry({ name: "A", rank: 1 }))).toBe(true);
  });

  test("an absent optional field comes first, and its key function is not called", () => {
    class Task extends frozen(
      { due: field(t.optional(Date), { order: (due) => due!.getTime() }) },
      { plugins },
    ) {}
    const [never, soon] = [new Task({}), new Task({ due: new Date(0) })];
    expect([never.compareTo(soon), soon.compareTo(never), never.compareTo(new Task({}))]).toEqual([-1, 1, 0]);
  });

  test("refuses another class", () => {
    class Child extends Version {}
    expect(() => new Version(1, 0).lt(new Child(1, 0))).toThrow(
      new TypeError("Cannot order: Version and Child have no order"),
    );
    expect(() => new Version(1, 0).compareTo(null as never)).toThrow("Version and null");
  });

  test("names the path to what cannot be ordered, and shows no value", () => {
    class Secret extends frozen({ pin: field({ repr: false }) }, { plugins }) {}
    expect(() => box([0, new Secret({ pin: 1234 })]).lt(box([0, new Secret({ pin: "1234" })]))).toThrow(
      new TypeError("Cannot order by Box.value[1].pin: number and string have no order"),
    );
  });

  test("the operators throw, and text still works", () => {
    const [a, b]: any[] = [new Version(1, 9), new Version(1, 10)];
    expect(() => a < b).toThrow(/use lt, le, gt and ge/);
    expect([String(a), `${a}`, "" + a]).toEqual(Array(3).fill("Version(major=1, minor=9)"));
  });

  test("a user's compareTo, toString and valueOf win", () => {
    class Cents extends frozen({ n: Number }, { plugins }) {
      override compareTo(other: Cents) {
        return other.n - this.n;
      }
      override toString() {
        return `${this.n}c`;
      }
      override valueOf() {
        return this.n;
      }
    }
    const [one, five] = [new Cents({ n: 1 }), new Cents({ n: 5 })];
    expect([five.lt(one), compare(five, one), `${five}`, +five]).toEqual([true, -1, "5c", 5]);
  });

  test("an error ties with itself and has no other order", () => {
    class Failure extends frozen({ code: Number }, { extends: Error, plugins }) {}
    const failure = new Failure({ code: 1 });
    expect(relations(failure, failure)).toEqual(TIE);
    expect(() => failure.lt(new Failure({ code: 2 }))).toThrow(TypeError);
  });
});

describe("compare", () => {
  test.each<[string, unknown[]]>([
    ["numbers", [-Infinity, -1, 0, 2, 10, Infinity, NaN]],
    ["bigints", [-1n, 2n, 10n]],
    ["strings", ["", "B", "a", "ab"]],
    ["booleans", [false, true]],
    ["Dates", [new Date(-1), new Date(1), new Date(NaN)]],
    ["arrays", [[], [1], [1, 0], [2]]],
    [
      "arrays that begin with equal values that have no order",
      [
        [{ a: 1 }, null, 1],
        [{ a: 1 }, null, 2],
      ],
    ],
    ["typed arrays", [new Uint8Array([2]), new Uint8Array([10])]],
  ])("orders %s", (_, sorted) => {
    const expected = sorted.map((_, i) => sorted.map((_, j) => Math.sign(i - j)));
    expect(sorted.map((a) => sorted.map((b) => compare(a, structuredClone(b))))).toEqual(expected);
    expect(sorted.map((a) => sorted.map((b) => box(a).compareTo(box(structuredClone(b)))))).toEqual(expected);
  });

  test.each<[unknown, unknown]>([
    [1, "1"],
    [1, 1n],
    [null, 0],
    [undefined, 0],
    [{ a: 1 }, { a: 2 }],
    [new Set([1]), new Set([2])],
    [[1], 1],
    [Symbol(), Symbol()],
  ])("refuses %o and %o", (a, b) => expect(() => compare(a, b)).toThrow(TypeError));

  test("ties exactly where values are equal, and is antisymmetric", () => {
    const attempt = (a: unknown, b: unknown) => {
      try {
        return compare(a, b);
      } catch (error) {
        return (error as Error).message.startsWith("Cannot order") ? NaN : error;
      }
    };
    fc.assert(
      fc.property(recipes(), recipes(), (first, second) => {
        const [a, b] = [first(false), second(true)];
        expect(compare(a, first(true))).toBe(0);
        expect(attempt(a, b) === 0).toBe(equals(a, b));
        expect(attempt(a, b)).toBe(0 - (attempt(b, a) as number));
      }),
      { numRuns: 300 },
    );
  });
});

describe("cmpUsing", () => {
  const byLength = {
    eq: (a: string, b: string) => a.length === b.length,
    lt: (a: string, b: string) => a.length < b.length,
    le: (a: string, b: string) => a.length <= b.length,
    gt: (a: string, b: string) => a.length > b.length,
    ge: (a: string, b: string) => a.length >= b.length,
  };
  const { eq: same, ...four } = byLength;

  test.each([...Object.entries(four).map(([name, relation]) => ({ eq: same, [name]: relation })), four])(
    "completes the order from %o",
    (options) => {
      const key = cmpUsing<string>(options);
      class Word extends frozen({ text: field(String, { eq: key }) }, { plugins }) {}
      for (const make of [key, (text: string) => new Word({ text })]) {
        expect(["abc", "ab", "z"].map((text) => relations(make("xy"), make(text)))).toEqual([
          BEFORE,
          TIE,
          AFTER,
        ]);
        expect([make("xy").equals(make("ab")), make("xy").equals(make("z"))]).toEqual([true, false]);
      }
    },
  );

  test("keeps two types apart unless told otherwise", () => {
    const [strict, loose] = [true, false].map((requireSameType) =>
      cmpUsing<any>({ ...byLength, requireSameType }),
    );
    expect([strict("a").equals(strict([1])), loose("a").equals(loose([1]))]).toEqual([false, true]);
    expect(() => strict("a").lt(strict([1]))).toThrow("string and Array have no order");
  });

  test("with eq alone there is no order", () => {
    const key = cmpUsing({ eq: same, className: "Length" });
    expect(() => key("a").lt(key("ab"))).toThrow("two unequal values of type Length have no order");
  });

  test.each([
    [{ lt: byLength.lt }, /needs eq/],
    [{ eq: true }, /bad option eq/],
    [{ eq: same, classname: "A" }, /did you mean "className"/],
    [same, /takes its options as one object/],
  ])("refuses %o", (options, message) => {
    expect(() => cmpUsing(options as never)).toThrow(DefinitionError);
    expect(() => cmpUsing(options as never)).toThrow(message);
  });
});
