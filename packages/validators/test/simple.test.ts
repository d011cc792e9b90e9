import { define, DefinitionError, field, frozen, override, t } from "@attrs/kernel";
import {
  ge,
  gt,
  instanceOf,
  isCallable,
  le,
  lt,
  matches,
  maxLen,
  minLen,
  ne,
  oneOf,
  predicate,
} from "@attrs/validators";
import fc from "fast-check";
import { runInNewContext } from "node:vm";
import { reactive } from "vue";
import { describe, expect, test, vi } from "vitest";
import { accepted, errorFor, messageFor } from "./try-value";

class Money extends frozen({ cents: Number }) {
  equals(other: Money): boolean {
    return this.cents === other.cents;
  }
  compareTo(other: Money): number {
    return this.cents - other.cents;
  }
}
const money = (cents: number): Money => new Money({ cents });

describe("comparisons", () => {
  test("differ at the bound", () => {
    expect([lt, le, gt, ge].map((make) => accepted(make(1), [0, 1, 2]))).toEqual([[0], [0, 1], [2], [1, 2]]);
  });

  test("name the class, field, bound and value", () => {
    expect(errorFor(ge(0), -1)?.issues).toStrictEqual([{ path: ["x"], message: "must be >= 0 (got -1)" }]);
    expect(messageFor(lt("m"), "z")).toBe('Box.x must be < "m" (got "z")');
  });

  test("coerce nothing", () => {
    const others = [null, "5", "", true, [], [5], new Date(5), NaN, Symbol(), Object.create(null)];
    expect(accepted(ge(0), others)).toEqual([]);
    expect(accepted(le(9), others)).toEqual([]);
    expect(accepted(ge("1"), [5, "5"])).toEqual(["5"]);
  });

  test("mix numbers and bigints exactly", () => {
    expect(accepted(gt(2 ** 53), [2n ** 53n, 2n ** 53n + 1n])).toEqual([2n ** 53n + 1n]);
    expect(accepted(le(1n), [1, 1.5])).toEqual([1]);
  });

  test("order Dates of any realm", () => {
    const foreign = runInNewContext("new Date(9)");
    expect(accepted(ge(new Date(5)), [new Date(4), foreign, new Date(NaN), 9])).toEqual([foreign]);
  });

  test("order instances by compareTo", () => {
    expect(accepted(gt(money(5)), [money(5), money(6), { cents: 9 }, 9, null])).toEqual([money(6)]);
  });

  test.each([[NaN], [undefined], [null], [true], [{}], [new Date(NaN)]])("refuse the bound %o", (bound) => {
    expect(() => ge(bound as number)).toThrow(DefinitionError);
  });

  test("survive an override of the default, and guard assignment", () => {
    class Base extends define({ port: field(Number, { default: 80, validator: gt(0) }) }) {}
    class Secure extends define({ port: override({ default: 443 }) }, { extends: Base }) {}
    expect(() => new Secure({ port: -1 })).toThrow("Secure.port must be > 0");
    const secure = reactive(new Secure());
    expect(() => (secure.port = 0)).toThrow("Secure.port must be > 0");
    expect(secure.port).toBe(443);
  });
});

describe("lengths", () => {
  const pairs = [
    "ab",
    [1, 2],
    new Set([1, 2]),
    new Map([
      [1, 1],
      [2, 2],
    ]),
    new Uint8Array(2),
    { length: 9, size: 9 },
    reactive(new Set([1, 2])),
  ];

  test("measure text, collections and plain objects", () => {
    expect(accepted([minLen(2), maxLen(2)], pairs)).toHaveLength(pairs.length);
    expect([...accepted(minLen(3), pairs), ...accepted(maxLen(1), pairs)]).toEqual([]);
    expect(messageFor(minLen(1), "")).toBe('Box.x must have length >= 1 (got "")');
  });

  test("refuse what has no length", () => {
    const values = [5, null, new Date(), () => {}];
    expect([...accepted(minLen(0), values), ...accepted(maxLen(9), values)]).toEqual([]);
  });

  test("count text in code points", () => {
    const texts = fc.string({ unit: fc.constantFrom("a", "😀", "\ud83d") });
    fc.assert(
      fc.property(texts, fc.nat(12), (text, n) => {
        expect((minLen(n) as any)(text)).toBe([...text].length >= n);
        expect((maxLen(n) as any)(text)).toBe([...text].length <= n);
      }),
    );
  });

  test.each([-1, 1.5, NaN, "1"])("refuse the length %o", (length) => {
    expect(() => maxLen(length as number)).toThrow("maxLen() takes an integer >= 0");
  });
});

describe("oneOf and ne", () => {
  enum Level {
    Low,
    High,
  }

  test("take lists, Sets, Maps, enums and iterators", () => {
    const sources = [
      [0, 1],
      new Set([0, 1]),
      new Map([
        [0, "a"],
        [1, "b"],
      ]),
      Level,
      { a: 0, b: 1 },
      [0, 1].values(),
    ];
    for (const source of sources) expect(accepted(oneOf(source), [0, 1, 2, "0", "Low", "a"])).toEqual([0, 1]);
  });

  test("keep the choices that they were given", () => {
    const choices = ["a"];
    const validator = oneOf(choices);
    choices.push("b");
    expect(messageFor(validator, "b")).toBe('Box.x must be one of "a" (got "b")');
  });

  test("list ten choices at most", () => {
    expect(oneOf([...Array(500).keys()]).message).toBe(
      "must be one of 0, 1, 2, 3, 4, 5, 6, 7, 8, 9 and 490 more",
    );
  });

  test.each([
    [NaN, NaN, 0],
    [0, -0, "0"],
    [null, null, 0],
    [new Date(1), new Date(1), 1],
    [money(1), money(1), { cents: 1 }],
  ])("match %o by value", (given, same, other) => {
    expect(accepted(oneOf([given]), [same, other])).toEqual([same]);
    expect(accepted(ne(given), [same, other])).toEqual([other]);
  });

  test.each([[["ab"]], [["a", "b"]], [[[]]], [[]], [[[1], [2]]]])("refuse the arguments %j", (args) => {
    expect(() => (oneOf as any)(...args)).toThrow("oneOf() takes one list");
  });
});

describe("matches", () => {
  test("wants the whole string, through any alternative", () => {
    expect(accepted(matches(/a|ab/), ["a", "ab", "abc", "ca", "a\n"])).toEqual(["a", "ab"]);
    expect(accepted(matches(/^a$/m), ["a", "a\nb", "b\na"])).toEqual(["a"]);
    expect(messageFor(matches(/\d+/), "1a")).toBe('Box.x must match /\\d+/ (got "1a")');
  });

  test("keeps flags and back references, and reads a source", () => {
    expect(accepted(matches(/(\p{L})\1/iu), ["éÉ", "ab"])).toEqual(["éÉ"]);
    expect(accepted(matches("\\d/\\d"), ["1/2", "1/22"])).toEqual(["1/2"]);
  });

  test.each(["full", "search"] as const)("keeps no state from g or y in %s mode", (mode) => {
    const pattern = /a/gy;
    expect(accepted(matches(pattern, { mode }), ["a", "a", "ba"])).toHaveLength(mode === "full" ? 2 : 3);
    expect(pattern.lastIndex).toBe(0);
  });

  test("makes text of nothing", () => {
    expect(accepted(matches(/.*/), [1, null, ["a"]])).toEqual([]);
  });

  test("refuses bad arguments", () => {
    expect(() => matches("a)(b")).toThrow("cannot read its pattern");
    expect(() => matches(5 as any)).toThrow("takes a RegExp");
    expect(() => matches("a", "i" as any)).toThrow("takes its options as an object");
    expect(() => matches("a", { mod: "search" } as any)).toThrow('did you mean "mode"');
    expect(() => matches("a", { mode: "find" } as any)).toThrow('"full" or "search"');
  });
});

describe("instanceOf and isCallable", () => {
  const samples = new Map<any, unknown>([
    [Number, 1],
    [String, "a"],
    [Boolean, false],
    [BigInt, 1n],
    [Symbol, Symbol()],
    [Function, () => {}],
    [Array, []],
    [Date, new Date()],
    [Money, money(1)],
  ]);

  test.each([...samples.keys()])("%o matches its own values alone", (type) => {
    expect(accepted(instanceOf(type), [...samples.values(), null, Object(1)])).toEqual([samples.get(type)]);
  });

  test("Object matches whatever is no primitive", () => {
    expect(accepted(instanceOf(Object), [Object.create(null), [], null, "a"])).toHaveLength(2);
  });

  test("built-ins of another realm match, and a namesake does not", () => {
    const foreign = runInNewContext("[[], new Date(), new Map(), new Uint8Array(), new TypeError()]");
    expect(accepted(instanceOf(Array, Date, Map, Uint8Array, Error), foreign)).toHaveLength(5);
    expect(accepted(instanceOf(class Date {}), [new Date()])).toEqual([]);
  });

  test("name what they wanted", () => {
    expect(messageFor(instanceOf(Number, Money), "1")).toBe('Box.x must be of type number | Money (got "1")');
    expect(messageFor(isCallable(), 1)).toBe("Box.x must be a function (got 1)");
    expect(messageFor(isCallable(), Math.max)).toBeUndefined();
  });

  test("refuse what is no class", () => {
    expect(() => (instanceOf as any)()).toThrow("one or more classes");
    expect(() => instanceOf(undefined as any)).toThrow("takes classes (got undefined)");
    expect(() => instanceOf(t.array(String) as any)).toThrow("use checkTypes()");
  });

  test("isCallable says so when it is used without being called", () => {
    expect(messageFor(isCallable as any, () => {})).toMatch("returned a value of type function");
  });
});

describe("predicate", () => {
  test("passes the value alone", () => {
    const check = vi.fn(() => true);
    errorFor(predicate(check), 1);
    expect(check.mock.calls).toEqual([[1]]);
  });

  test("demands a truthy result", () => {
    expect(
      accepted(
        predicate((box: any) => box[0]),
        [[1], ["a"], [0], [null], []],
      ),
    ).toEqual([[1], ["a"]]);
  });

  test("uses the message, or else the function's name", () => {
    expect(messageFor(predicate(Number.isInteger), 0.5)).toBe("Box.x must pass isInteger (got 0.5)");
    expect(messageFor(predicate(Number.isInteger, "must be whole"), 0.5)).toBe(
      "Box.x must be whole (got 0.5)",
    );
  });

  test("refuses bad arguments", () => {
    expect(() => predicate("x" as any)).toThrow("takes a function");
    expect(() => predicate(Boolean, {} as any)).toThrow("a string as its message");
  });
});

test("each validator tells tools what it demands", () => {
  expect([ge(1), ne(2), maxLen(3), oneOf([4]), matches(/5/g)].map((each) => each.rule)).toEqual([
    { kind: "ge", bound: 1 },
    { kind: "ne", bound: 2 },
    { kind: "maxLen", length: 3 },
    { kind: "oneOf", values: [4] },
    { kind: "matches", pattern: /^(?:5)$/ },
  ]);
});
