import { cached } from "@attrs/cached-property";
import { eq } from "@attrs/compare";
import { define, field, frozen, init, validates, type Init } from "@attrs/decorators";
import * as kernel from "@attrs/kernel";
import { ge } from "@attrs/validators";
import { expect, test } from "vitest";
import { reactive } from "vue";

declare const flavour: { experimentalDecorators: boolean };

test("@cached works on a frozen decorated class, at each level", () => {
  let runs = 0;
  @frozen
  class Square {
    @field(Number) side!: number;
    constructor(args: Init<Square, "side">) {
      init(this, args, Square);
    }
    @cached get area(): number {
      runs++;
      return this.side ** 2;
    }
  }
  class Cube extends Square {
    @cached override get area(): number {
      return 6 * super.area;
    }
  }
  const cube = new Cube({ side: 2 });
  expect([runs, cube.area, cube.area, runs]).toEqual([0, 24, 24, 1]);
  expect(kernel.evolve(cube, { side: 3 }).area).toBe(54);
  expect(cube).toStrictEqual(new Cube({ side: 2 }));
});

test("@cached works on a class that extends frozen(...)", () => {
  class Bag extends kernel.frozen({ size: Number }) {
    @cached get slots(): unknown[] {
      return new Array(this.size);
    }
  }
  const bag = new Bag({ size: 2 });
  expect(bag.slots).toBe(bag.slots);
});

test("plugins add their members, and everything works through Vue's proxy", () => {
  @define({ plugins: [eq()] })
  class Counter {
    declare equals: (other: unknown) => boolean;
    @field(Number, { validator: ge(0) }) count = 0;
    constructor(args?: Init<Counter>) {
      init(this, args, Counter);
    }
    @validates("count") isSmall(count: number) {
      return count < 9;
    }
  }
  const counter = reactive(new Counter());
  counter.count++;
  expect(() => (counter.count = 9)).toThrow("isSmall returned false");
  expect(counter.equals(new Counter({ count: 1 }))).toBe(true);
});

const subclassed = (Class: any, _context?: unknown): any => class extends Class {};

test.skipIf(flavour.experimentalDecorators)("a decorator that replaces the class is reported", () => {
  expect(() => {
    @subclassed
    @define
    class Above {}
    return Above;
  }).toThrow("Above was replaced by another decorator");
});

test("a class keeps its members when a decorator beneath @define defines classes of its own", () => {
  const made: (new (args: { id: number }) => object)[] = [];
  function other(..._: unknown[]): void {
    @define
    class Inner {
      @field(Number) id!: number;
      constructor(args: Init<Inner>) {
        init(this, args, Inner);
      }
    }
    @define
    class Bare extends Inner {
      constructor(args: Init<Inner>) {
        super(args);
        init(this, args, Bare);
      }
    }
    made.push(Inner, Bare);
  }

  @define
  @other
  class P {
    @field(String) name!: string;
    @field(Number) id!: number;
    constructor(args: Init<P, "name" | "id">) {
      init(this, args, P);
    }
    @validates("id") isPositive(id: number) {
      return id > 0;
    }
  }

  expect(String(new P({ name: "p", id: 1 }))).toBe('P(name="p", id=1)');
  expect(() => new P({ name: "p", id: 0 })).toThrow("P.id is invalid");
  expect(made.map((Class) => String(new Class({ id: 0 })))).toEqual(["Inner(id=0)", "Bare(id=0)"]);
});

test("a field with a computed name is its class's own", () => {
  const key = "computed";
  @define
  class P {
    @field(Number) [key]!: number;
    constructor(args: Init<P>) {
      init(this, args, P);
    }
  }
  expect(String(new P({ computed: 1 }))).toBe("P(computed=1)");
});

test("a neighbour may freeze the metadata, before or after the members are marked", () => {
  function freezing(_: unknown, context?: unknown): void {
    Object.freeze((context as { metadata?: object } | undefined)?.metadata);
  }
  @define
  @freezing
  class P {
    @field(Number) @freezing x!: number;
    @field(Number) y!: number;
    constructor(args: Init<P>) {
      init(this, args, P);
    }
  }
  expect(String(new P({ x: 1, y: 2 }))).toBe("P(x=1, y=2)");
});
