import { compare } from "@attrs/compare";
import attr from "@attrs/legacy-attr";
import { describe, expect, test } from "vitest";
import { make } from "./support";

const Pair = make(["a", "b"]);
const relations = (a, b) => ["lt", "le", "gt", "ge"].filter((name) => a[name](b)).join();

describe("a member with methods of its own decides", () => {
  class Backwards {
    constructor(readonly n: number) {}
    equals(other) {
      return this.n === other.n;
    }
    lt(other) {
      return this.n > other.n;
    }
  }
  const Ordered = make(["n"]);
  class Overridden extends Ordered {
    lt(other) {
      return this.n > other.n;
    }
  }
  const Detected = attr.define({ these: { n: attr.ib() } })(
    class {
      lt(other) {
        return this.n > other.n;
      }
    },
  );

  test.each([Backwards, Overridden, Detected])("%o, as an attribute and inside a list", (Member) => {
    for (const wrap of [(n) => new Member(n), (n) => [0, [new Member(n)]]]) {
      const [first, second] = [new Pair(wrap(2), 9), new Pair(wrap(1), 0)];
      expect([first.lt(second), second.lt(first), compare(first, second)]).toEqual([true, false, -1]);
      expect(new Pair(wrap(1), 0).lt(new Pair(wrap(1), 1))).toBe(true);
    }
  });

  test("lt is enough for the other three", () => {
    const [one, two] = [1, 2].map((n) => new Pair(new Backwards(n), 0));
    expect([relations(two, one), relations(one, two), relations(one, one)]).toEqual([
      "lt,le",
      "gt,ge",
      "le,ge",
    ]);
  });

  test("only if it is the first to differ, and then even where it has no answer", () => {
    const incomparable = () =>
      new (class {
        lt = () => false;
      })();
    expect(relations(new Pair(incomparable(), 0), new Pair(incomparable(), 1))).toBe("");
    expect(relations(new Pair(0, new Backwards(1)), new Pair(1, new Backwards(2)))).toBe("lt,le");
  });
});

test("values with no order are refused by path, and keys apply first", () => {
  expect(() => new Pair(0, 1).lt(new Pair(0, "1"))).toThrow("C.b");
  for (const other of [null, undefined, 42]) expect(() => new Pair(0, 1).le(other)).toThrow(TypeError);
  const C = make({ a: attr.ib({ order: (text) => text.toLowerCase() }), b: attr.ib() });
  expect([relations(new C("X", 1), new C("x", 1)), relations(new C("a", 2), new C("B", 1))]).toEqual([
    "le,ge",
    "lt,le",
  ]);
});

test("cmp_using keeps types apart unless told not to, and has no order from eq alone", () => {
  const [eq, lt] = [(a, b) => a == b, (a, b) => a < b];
  const [strict, loose] = [true, false].map((require_same_type) =>
    attr.cmp_using({ eq, lt, require_same_type }),
  );
  expect([strict(1).equals(strict(1n)), loose(1).equals(loose(1n))]).toEqual([false, true]);
  expect(relations(loose(1), loose(2n))).toBe("lt,le");
  expect(() => strict(1).ge(strict(2n))).toThrow(TypeError);
  const equality = attr.cmp_using({ eq });
  for (const name of ["lt", "le", "gt", "ge"])
    expect(() => equality(1)[name](equality(2))).toThrow(TypeError);
  expect([equality.name, attr.cmp_using({ eq, class_name: "Near" }).name]).toEqual(["Comparable", "Near"]);
});
