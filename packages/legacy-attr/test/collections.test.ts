import { asDict, exclude } from "@attrs/filters";
import { define, field, fieldsByName, LimitError, override, ValidationError } from "@attrs/kernel";
import attr from "@attrs/legacy-attr";
import { describe, expect, test } from "vitest";
import { make } from "./support";

const { validators: v, filters } = attr;
const Box = make(["x"], {}, "Box");

describe("a mapping", () => {
  const numbered = new Box(new Map([[1, new Box(2)]]));

  test("goes through dict_factory whatever its keys", () => {
    const expected = new Map([["x", new Map([[1, new Map([["x", 2]])]])]]);
    expect(attr.asdict(numbered, { dict_factory: Map })).toEqual(expected);
    expect(attr.asdict(new Box([{ a: 1 }]), { dict_factory: Map }).get("x")).toEqual([new Map([["a", 1]])]);
    const byList = attr.asdict(new Box(new Map([[[1], 2]])), { dict_factory: (entries) => new Map(entries) });
    expect([...byList.get("x")]).toEqual([[[1], 2]]);
  });

  test("with no factory loses no key that an object could not hold", () => {
    expect(attr.asdict(numbered)).toEqual({ x: [[1, { x: 2 }]] });
    expect(attr.asdict(numbered, { retain_collection_types: true })).toEqual({ x: new Map([[1, { x: 2 }]]) });
    const { x } = attr.asdict(new Box(JSON.parse('{"__proto__":{"a":1}}')));
    expect([Object.keys(x), x.a]).toEqual([["__proto__"], undefined]);
  });

  test("has its keys serialised, each before its value", () => {
    const calls = [];
    const value_serializer = (instance, attribute, value) => {
      calls.push([instance && attribute.name, typeof value === "string" ? value : typeof value]);
      return typeof value === "string" ? value.toUpperCase() : value;
    };
    const result = attr.asdict(new Box({ a: new Box("b"), c: "d" }), { value_serializer });
    expect(result).toEqual({ x: { A: { x: "B" }, C: "D" } });
    expect(calls).toEqual([
      ["x", "object"],
      [null, "a"],
      ["x", "b"],
      [null, "c"],
      [null, "d"],
    ]);
    expect(attr.asdict(new Box({ a: 1, A: 2 }), { value_serializer }).x).toEqual([
      ["A", 1],
      ["A", 2],
    ]);
  });
});

test("retain_collection_types keeps a subclass of Array, at any depth", () => {
  class Position extends Array {
    constructor(north, east) {
      super(north, east);
    }
  }
  const box = new Box([new Position(new Box(1), 2)]);
  const options = { retain_collection_types: true };
  expect(attr.asdict(box, options).x).toStrictEqual([new Position({ x: 1 }, 2)]);
  expect(attr.astuple(box, options)).toStrictEqual([[new Position([1], 2)]]);
  expect(attr.asdict(box).x).toStrictEqual([[{ x: 1 }, 2]]);
});

test("recurse may go by position, and a bad option is named", () => {
  const box = new Box(new Box(1));
  expect([attr.asdict(box, false, { dict_factory: Map }).get("x"), attr.astuple(box, false)[0]]).toEqual([
    box.x,
    box.x,
  ]);
  expect(attr.astuple(box, { tuple_factory: Set })).toEqual(new Set([new Set([1])]));
  expect(() => attr.asdict(box, { filter: "x" })).toThrow("takes a function as filter");
  expect(() => attr.asdict(Box)).toThrow(attr.exceptions.NotAnAttrsClassError);
});

test("a cycle and a depth beyond the limit are named, and a shared value is neither", () => {
  const looped = new Box({ next: [] });
  looped.x.next.push(looped.x);
  expect(() => attr.asdict(looped)).toThrow(ValidationError);
  expect(() => attr.astuple(looped)).toThrow("Box.x.next[0] is a cycle: it leads back to Box.x");
  const nested = (depth) => Array.from({ length: depth }).reduce((inner) => new Box(inner), 0);
  expect(() => attr.asdict(nested(1000))).not.toThrow();
  expect(() => attr.asdict(nested(1001))).toThrow(LimitError);
  const shared = [1];
  expect(attr.asdict(new Box([shared, shared]))).toEqual({ x: [[1], [1]] });
});

describe("a filter knows a field in every subclass", () => {
  const Legacy = make({ pw: attr.ib({ validator: [v.min_len(1), v.max_len(9)], factory: () => "secret" }) });
  class Modern extends define({
    pw: field(String, { validator: [() => true, () => true], default: "secret" }),
  }) {}
  const name = () => ({ name: attr.ib({ default: "" }) });
  const field_transformer = (_cls, all) => all.map((each) => each.evolve({ converter: String }));
  const subclasses = {
    itself: (P) => P,
    plain: (P) => class extends P {},
    legacy: (P) => make(name(), { bases: [P] }),
    "with kw_only forced": (P) => make(name(), { bases: [P], kw_only: true }),
    transformed: (P) => make(name(), { bases: [P], field_transformer }),
    redeclared: (P) => make({ pw: attr.ib({ default: "other" }) }, { bases: [P] }),
    "of a second base": (P) => make({}, { bases: [make(name()), P], kw_only: true }),
    modern: (P) => define({ name: field({ default: "" }) }, { extends: P }),
    overridden: (P) => define({ pw: override({ default: "other" }) }, { extends: P }),
    "modern, then legacy": (P) => make(name(), { bases: [define({}, { extends: P })] }),
  };

  test.each(Object.entries(subclasses))(
    "%s, with filters, fields and helpers of either form",
    (_name, extend) => {
      for (const P of [Legacy, Modern]) {
        const instance = new (extend(P))();
        expect(attr.asdict(instance)).toHaveProperty("pw");
        for (const selector of [attr.fields(P).pw, fieldsByName(P).pw]) {
          for (const filter of [filters.exclude(selector), exclude(selector)]) {
            expect(attr.asdict(instance, { filter })).not.toHaveProperty("pw");
            expect(asDict(instance, { filter })).not.toHaveProperty("pw");
          }
          expect(Object.keys(attr.asdict(instance, { filter: filters.include(selector) }))).toEqual(["pw"]);
        }
      }
    },
  );

  test("and elsewhere only one that is declared alike, as in Python", () => {
    const declare = (bound) => make({ pw: attr.ib({ validator: [v.min_len(bound)] }) });
    const filter = filters.exclude(attr.fields(declare(1)).pw);
    const Heir = make({}, { bases: [declare(2)] });
    expect([declare(1), declare(2), Heir].map((C) => attr.asdict(new C("ab"), { filter }))).toEqual([
      {},
      { pw: "ab" },
      { pw: "ab" },
    ]);
  });

  test("a filter can be asked directly", () => {
    const { x } = attr.fields(Box);
    const picks = [[Number], [String, x], ["x"], [String], ["y"], [() => true]].map((what) =>
      filters.include(...what)(x, 1),
    );
    expect(picks).toEqual([true, true, true, false, false, false]);
  });
});
