import { asDict, asTuple, exclude, json } from "@attrs/filters";
import { fieldsByName, frozen, t } from "@attrs/kernel";
import { expectTypeOf } from "vitest";

class Point extends frozen({ x: Number }, { plugins: [json()] }) {
  norm(): number {
    return Math.abs(asDict(this).x);
  }
}
class Shape extends frozen({
  at: Point,
  path: t.array(Point),
  pair: t.tuple(String, Point),
  seen: t.set(Date),
  named: t.map(String, Point),
  numbered: t.map(Number, Point),
  record: t.record(Point),
  next: t.optional(t.lazy<Shape>(() => Shape)),
}) {}
declare const shape: Shape;

const dict = asDict(shape);
expectTypeOf(dict.at).toEqualTypeOf<{ x: number }>();
expectTypeOf(dict.path).toEqualTypeOf<{ x: number }[]>();
expectTypeOf(dict.pair).toEqualTypeOf<[string, { x: number }]>();
expectTypeOf(dict.seen).toEqualTypeOf<Date[]>();
expectTypeOf(dict.named).toEqualTypeOf<Record<string, { x: number }>>();
expectTypeOf(dict.numbered).toEqualTypeOf<[number, { x: number }][] | Record<string, never>>();
expectTypeOf(dict.record["a"]).toEqualTypeOf<{ x: number } | undefined>();
expectTypeOf(dict.next?.next?.at.x).toEqualTypeOf<number | undefined>();

expectTypeOf(asDict(shape, { recurse: false }).at).toEqualTypeOf<Point>();
expectTypeOf(
  asDict(shape, { filter: exclude("at", Date, t.array(Point), fieldsByName(Shape).at) }),
).toEqualTypeOf<Record<string, unknown>>();
expectTypeOf(asDict(shape, { dictFactory: (entries) => new Map(entries) })).toEqualTypeOf<
  Map<string, unknown>
>();
expectTypeOf(asTuple(shape)).toEqualTypeOf<unknown[]>();
expectTypeOf(asTuple(shape, { tupleFactory: (values) => values.join() })).toEqualTypeOf<string>();
expectTypeOf(shape.at.toJSON()).toEqualTypeOf<Record<string, unknown>>();
// @ts-expect-error not an option
asDict(shape, { filtre: exclude("at") });
// @ts-expect-error the wanted type is no evidence
export const wrong: number = asDict(shape, {});

class Point3 extends frozen({ z: Number }, { extends: Point }) {}
expectTypeOf(asDict(new Point3({ x: 1, z: 2 }))).toEqualTypeOf<{ x: number; z: number }>();

// An attached or decorated class has no record of its fields in its type, so its data members stand in.
declare const attached: { name: string; greet(): string };
expectTypeOf(asDict(attached)).toEqualTypeOf<{ name: string }>();
