import { asDict, exclude } from "@attrs/filters";
import { define, field, t } from "@attrs/kernel";
import fc from "fast-check";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";

class Point extends define({ x: Number }) {}
class Point2 extends define({ y: Number }, { extends: Point }) {}
class Shape extends define({ at: t.nullable(Point), rings: t.array(t.array(Point)), since: Date }) {}

test("a declared type changes no result of asDict, whatever the field holds", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 1, new Date(0), new Set([1]), new Array(1), { constructor: Point, x: 1, z: 2 }),
      tie("value").map((x) => new Point({ x } as never)),
      tie("value").map((x) => new Point2({ x, y: 2 } as never)),
      fc.array(tie("value"), { maxLength: 2 }),
    ),
  }));
  fc.assert(
    fc.property(fc.record({ at: value, rings: value, since: value }), (args) => {
      const shape = new Shape(args as never);
      // With options, every value is looked at afresh.
      expect(asDict(shape)).toStrictEqual(asDict(shape, {}));
    }),
    { numRuns: 300 },
  );
});

test("a cycle through declared types has its path", () => {
  const shape = new Shape({ at: null, rings: [], since: new Date(0) });
  shape.rings.push([new Point({ x: shape as never })]);
  expect(() => asDict(shape)).toThrow("Shape.rings[0][0].x is a cycle");
});

test("a built-in class picks its like from another realm, and not a namesake", () => {
  class Box extends define({ value: field() }) {}
  const values = [runInNewContext("new Date(0)"), new (class Date {})()];
  const kept = values.map((value) => "value" in asDict(new Box({ value }), { filter: exclude(Date) }));
  expect(kept).toEqual([false, true]);
});
