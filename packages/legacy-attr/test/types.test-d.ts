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

// A class serves as a factory or a converter, and gives its instances.
class Box {
  constructor(readonly content?: unknown) {}
}
const made = new (attr.make_class("Made", {
  a: attr.ib({ factory: Box }),
  b: attr.ib({ factory: Date }),
  c: attr.ib({ factory: String }),
  d: attr.ib({ factory: () => 1 }),
  e: attr.ib({ converter: Box }),
  f: attr.ib({ converter: Date }),
  g: attr.ib({ converter: (text) => `${text}`.length }),
  h: attr.ib({ converter: attr.converters.optional(Box) }),
  i: attr.ib({ converter: attr.Converter((value, self) => `${value}${self}`, { takes_self: true }) }),
  j: attr.ib(attr.Factory(Box)),
  k: attr.ib<Set<string>>({ factory: Set }),
  l: attr.ib({ default: attr.Factory((self) => `${self}`, true) }),
}))();
expectTypeOf([made.a, made.e, made.j]).toEqualTypeOf<Box[]>();
expectTypeOf([made.b, made.f]).toEqualTypeOf<Date[]>();
expectTypeOf([made.c, made.i, made.l]).toEqualTypeOf<string[]>();
expectTypeOf([made.d, made.g]).toEqualTypeOf<number[]>();
expectTypeOf(made.h).toEqualTypeOf<Box | null>();
expectTypeOf(made.k).toEqualTypeOf<Set<string>>();

attr.ib({ validator: (_self, attribute: Attribute) => attribute.name, on_setattr: attr.setters.validate });
attr.ib({
  *on_setattr(_self, attribute, value) {
    yield attribute.name + value;
  },
});
expectTypeOf(attr.validators.max_len(1).max_length).toEqualTypeOf<number>();
expectTypeOf(attr.inspect(Point).is_frozen).toEqualTypeOf<boolean>();
expectTypeOf(attr.NOTHING).toExtend<attr.NothingType>();
[Point].map(attr.resolve_types) satisfies (typeof Point)[];

// @ts-expect-error a removed option
attr.ib({ convert: Number });
// @ts-expect-error a modern spelling
attr.s({ sealed: true });
