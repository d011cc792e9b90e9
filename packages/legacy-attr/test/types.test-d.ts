import { define, evolve } from "@attrs/kernel";
import attr, { type Attribute } from "@attrs/legacy-attr";
import { expectTypeOf } from "vitest";

const Point = attr.make_class("Point", {
  x: attr.ib(),
  y: attr.ib({ default: 0 }),
  z: attr.ib({ converter: Number }),
});
const point = new Point(1, attr.kw({ y: 2 }));
expectTypeOf(point.x).toEqualTypeOf<unknown>();
expectTypeOf(point.y).toEqualTypeOf<number>();
expectTypeOf(point.z).toEqualTypeOf<number>();
expectTypeOf(point.equals(point)).toEqualTypeOf<boolean>();
expectTypeOf(attr.evolve(point, { x: 2 })).toEqualTypeOf(point);
expectTypeOf(evolve(point, { y: 2 })).toEqualTypeOf(point);
expectTypeOf(attr.fields(Point).x).toEqualTypeOf<Attribute | undefined>();
// @ts-expect-error no such attribute
point.w;

const Named = attr.s({ auto_attribs: true, these: { name: String } })(
  class {
    static kind = "named";
    greet() {
      return "hello";
    }
  },
);
expectTypeOf([new Named("a").name, new Named("a").greet(), Named.kind]).toEqualTypeOf<string[]>();

const Both = attr.make_class("Both", ["extra"], { bases: [Point, Named] });
expectTypeOf(new Both().y).toEqualTypeOf<number>();
expectTypeOf(new Both().name).toEqualTypeOf<string>();
expectTypeOf(new Both().extra).toEqualTypeOf<unknown>();

// A legacy class has no typed arguments to hand down, so a modern subclass takes its data members.
class Modern extends define({ label: String }, { extends: Point }) {}
expectTypeOf(new Modern({ label: "", x: 1, y: 2 }).y).toEqualTypeOf<number>();
// @ts-expect-error wrong type
new Modern({ label: "", y: "2" });
// @ts-expect-error unknown
new Modern({ label: "", w: 1 });

// @ts-expect-error a removed option
attr.ib({ convert: Number });
// @ts-expect-error a modern spelling
attr.s({ sealed: true });
