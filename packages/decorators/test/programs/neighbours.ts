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
