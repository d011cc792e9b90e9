import { define, field, init, type Init } from "@attrs/decorators";
import * as kernel from "@attrs/kernel";
import { expectTypeOf } from "vitest";

class Base extends kernel.define({
  size: kernel.field(Number, { alias: "length", converter: (text: string) => text.length }),
  made: kernel.field(Date, { init: false, factory: () => new Date() }),
}) {}

// What a class from `define` hands down is known exactly.
@define
class Child extends Base {
  @field(String) note = "";
  constructor(args: Init<Child> & { length: string }) {
    super(args);
    init(this, args, Child);
  }
}
expectTypeOf<Init<Child>>().toEqualTypeOf<{ note?: string | undefined; length?: string | undefined }>();

declare class Failure extends Error {
  code: number;
}
expectTypeOf<keyof Init<Failure>>().toEqualTypeOf<"code" | "message" | "cause">();

// To the compiler a getter is a read-only property, so it has to be named.
declare class Square {
  readonly side: number;
  get area(): number;
}
expectTypeOf<Init<Square, "side", { area: never }>>().toEqualTypeOf<{ side: number }>();
