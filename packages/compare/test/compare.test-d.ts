import { cmpUsing, compare, eq, order } from "@attrs/compare";
import { field, frozen } from "@attrs/kernel";
import { expectTypeOf } from "vitest";

class Point extends frozen({ x: Number }, { plugins: [eq(), order()] }) {
  max(other: Point): Point {
    return this.x > other.x ? this : other;
  }
  atMost(other: this): this {
    return this.lt(other) ? this : other;
  }
}
class Name extends frozen({ text: String }, { plugins: [eq()] }) {}
const point = new Point({ x: 1 });

expectTypeOf(point.equals(null)).toEqualTypeOf<boolean>();
expectTypeOf(point.compareTo(point)).toEqualTypeOf<number>();
expectTypeOf([point].sort(compare)).toEqualTypeOf<Point[]>();
// @ts-expect-error another class has no order with this one
point.lt(new Name({ text: "" }));
// @ts-expect-error eq() alone adds no ordering
new Name({ text: "" }).lt;
// @ts-expect-error a number and a string
compare(1, "a");

class Reversed extends frozen({ x: Number }, { plugins: [eq(), order()] }) {
  override compareTo(other: Reversed): number {
    return other.x - this.x;
  }
  override equals(other: unknown): boolean {
    return super.equals(other);
  }
}
new Reversed({ x: 1 }).lt(new Reversed({ x: 2 }));

const near = cmpUsing({ eq: (a: number, b: number) => Math.round(a) === Math.round(b) });
field(Number, { eq: near });
// @ts-expect-error the key takes numbers
field(String, { eq: near });
