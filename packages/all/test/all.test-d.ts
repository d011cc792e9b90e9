import {
  converters,
  createDefine,
  define,
  field,
  frozen,
  hash,
  makeClass,
  order,
  validators,
} from "@attrs/all";
import { expectTypeOf } from "vitest";

class Mutable extends define({ x: Number }) {}
class Frozen extends frozen({
  x: field(Number, { converter: converters.toInt, validator: validators.ge(0) }),
}) {}
class Child extends define({ y: Number }, { extends: Frozen }) {}
class Unsafe extends define({ x: Number }, { plugins: [hash({ unsafe: true })] }) {}
const Made = makeClass("Made", { x: Number }, { frozen: true });
class Sorted extends createDefine({ plugins: [order()] }).frozen({ x: Number }) {}

expectTypeOf(new Mutable({ x: 1 }).equals(1)).toEqualTypeOf<boolean>();
expectTypeOf<Mutable>().not.toHaveProperty("hashCode");
expectTypeOf(new Frozen({ x: "1" }).hashCode()).toEqualTypeOf<number>();
expectTypeOf(new Child({ x: 1, y: 1 }).hashCode()).toEqualTypeOf<number>();
expectTypeOf(new Unsafe({ x: 1 }).hashCode()).toEqualTypeOf<number>();
expectTypeOf(new Made({ x: 1 }).hashCode()).toEqualTypeOf<number>();
expectTypeOf(new Sorted({ x: 1 }).hashCode()).toEqualTypeOf<number>();
expectTypeOf(new Sorted({ x: 1 }).lt(new Sorted({ x: 2 }))).toEqualTypeOf<boolean>();
// @ts-expect-error ordering is not a default
new Frozen({ x: 1 }).lt;
// @ts-expect-error the defaults do not loosen the arguments
new Frozen({ x: 1, y: 1 });
