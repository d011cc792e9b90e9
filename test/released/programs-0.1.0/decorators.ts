import { field, frozen, init } from "@attrs/decorators";
import { evolve, repr } from "@attrs/kernel";
import { same, thrownBy } from "./check.ts";

export const coordinate = field(Number, { validator: (value) => value >= 0 });

@frozen({ name: "Point" })
export class Point {
  @field(Number, { validator: (value) => value >= 0 }) x!: number;
  @field(Number) y: number = 2;

  constructor(args: { x: number; y?: number }) {
    init(this, args, Point);
  }
}

same(repr(evolve(new Point({ x: 1 }), { x: 3 })), "Point(x=3, y=2)");
same(thrownBy(() => new Point({ x: -1 })).name, "ValidationError");
console.log("decorators");
