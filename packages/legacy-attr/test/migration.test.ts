import { eq, equals } from "@attrs/compare";
import { autoConvert } from "@attrs/converters";
import { asDict } from "@attrs/filters";
import { HashSet } from "@attrs/hash";
import * as kernel from "@attrs/kernel";
import { define, evolve, field, frozen, initSubclass, t, ValidationError } from "@attrs/kernel";
import attr from "@attrs/legacy-attr";
import { ge } from "@attrs/validators";
import { describe, expect, test, vi } from "vitest";

const { ValueError, FrozenInstanceError } = attr.exceptions;

describe("a modern class that extends a legacy one", () => {
  const trace = [];
  const Legacy = attr.make_class(
    "Legacy",
    {
      x: attr.ib({ converter: (x) => x + 1, validator: attr.validators.ge(0) }),
      tags: attr.ib({ default: [] }),
    },
    {
      frozen: true,
      class_body: {
        __attrs_post_init__() {
          trace.push(Object.keys(this).join());
        },
      },
    },
  );
  class Modern extends define({ y: Number }, { extends: Legacy }) {}
  const make = (y) => new Modern({ x: 1, y });

  test("has a modern constructor, and keeps the legacy callbacks and hooks", () => {
    expect(String(make(2))).toBe("Modern(x=2, tags=[], y=2)");
    expect(trace).toEqual(["x,tags,y"]);
    expect(() => new Modern({ x: -5, y: 0 })).toThrow("Modern: 'x' must be >= 0");
    expect(Object.isFrozen(make(2))).toBe(true);
  });

  test("compares, orders and hashes on its own fields too", () => {
    expect([make(1).equals(make(1)), make(1).equals(make(2)), make(1).lt(make(2))]).toEqual([
      true,
      false,
      true,
    ]);
    expect(new HashSet([make(1), make(1), make(2)]).size).toBe(2);
  });

  test("can be extended by a legacy class in turn", () => {
    const Last = attr.make_class(
      "Last",
      { z: attr.ib({ default: 0 }) },
      { bases: [Modern], collect_by_mro: true },
    );
    const last = new Last(attr.kw({ x: 1, y: 2 }));
    expect(String(last)).toBe("Last(x=2, tags=[], y=2, z=0)");
    expect(() => (last.z = 1)).toThrow(FrozenInstanceError);
  });
});

describe("a legacy class that extends a modern one", () => {
  test("takes its fields by position, with its validators and plugins", () => {
    class Modern extends define(
      { x: field(Number, { validator: ge(0) }), note: t.optional(String) },
      { plugins: [autoConvert(), eq()], validator: (self) => self.x !== 13 },
    ) {}
    const Legacy = attr.make_class(
      "Legacy",
      { y: attr.ib({ type: Number, default: "0" }) },
      { bases: [Modern] },
    );
    expect(String(new Legacy("1", "a", "2"))).toBe('Legacy(x=1, note="a", y=2)');
    expect(new Legacy(1)).toBeInstanceOf(Modern);
    for (const x of [-1, 13]) expect(() => new Legacy(x)).toThrow(ValidationError);
    expect(() => new Legacy(-1)).toThrow(ValueError);
  });

  test("takes them by keyword where their order allows no positions, or the parent says so", () => {
    const layout = (Parent) => attr.make_class("C", ["z"], { bases: [Parent] }).__match_args__;
    expect(layout(define({ x: field({ default: 0 }), y: Number }))).toEqual(["z"]);
    expect(layout(define({ x: Number, y: Number }, { positional: ["y"] }))).toEqual(["y", "z"]);
  });

  test("feeds superArgs, inherits frozen, and is announced once", () => {
    const seen = [];
    class Modern extends frozen(
      { code: Number },
      { extends: Error, superArgs: ({ code }) => [`code ${code}`] },
    ) {
      static [initSubclass](Subclass) {
        seen.push(Subclass);
      }
    }
    const Legacy = attr.s(class Legacy extends Modern {});
    const error = new Legacy(7);
    expect([error.message, seen]).toEqual(["code 7", [Legacy]]);
    expect(() => (error.code = 1)).toThrow(FrozenInstanceError);
  });

  test("may have it as a second base", () => {
    class Modern extends define({ n: field(Number, { default: 1 }) }) {
      double() {
        return this.n * 2;
      }
    }
    const both = new (attr.make_class("Both", {}, { bases: [attr.make_class("First", ["x"]), Modern] }))(
      0,
      4,
    );
    expect([both.double(), both instanceof Modern, new Modern() instanceof Modern]).toEqual([8, true, true]);
  });
});

test("every helper accepts both kinds", () => {
  const converter = (cents) => cents * 100;
  const legacy = new (attr.make_class("Price", {
    cents: attr.ib({ converter }),
    label: attr.ib({ kw_only: true }),
  }))(2, attr.kw({ label: "" }));
  const modern = new (kernel.makeClass(
    "Price",
    { cents: field({ converter }), label: String },
    { plugins: [eq()] },
  ))({ cents: 2, label: "" });
  for (const price of [legacy, modern]) {
    expect([
      evolve(price, { label: "b" }).cents,
      attr.evolve(price).cents,
      attr.assoc(price, { cents: 1 }).cents,
    ]).toEqual([200, 20000, 1]);
    expect([
      asDict(price),
      attr.asdict(price, { filter: attr.filters.exclude(attr.fields(price).label) }),
    ]).toEqual([{ cents: 200, label: "" }, { cents: 200 }]);
    expect([
      kernel.fields(price)[1].name,
      attr.fields(price).label.kw_only,
      equals(price, evolve(price)),
    ]).toEqual(["label", true, true]);
  }
  expect(equals(new Set([legacy]), new Set([evolve(legacy)]))).toBe(true);
});

test("a second copy of the package extends the first one's classes", async () => {
  vi.resetModules();
  const { default: copy } = await import("@attrs/legacy-attr");
  expect(copy.s).not.toBe(attr.s);
  const Parent = attr.make_class(
    "Parent",
    { x: attr.ib({ default: attr.Factory(() => 1) }) },
    { frozen: true },
  );
  const child = new (copy.make_class("Child", { y: attr.ib({ default: 0 }) }, { bases: [Parent] }))(
    attr.kw({ y: 2 }),
  );
  expect(String(child)).toBe("Child(x=1, y=2)");
  expect(() => (child.x = 0)).toThrow(FrozenInstanceError);
});
