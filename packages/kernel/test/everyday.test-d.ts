import {
  define,
  evolve,
  field,
  frozen,
  override,
  t,
  type Args,
  type Declarations,
  type Infer,
  type TypeLike,
  type Values,
} from "@attrs/kernel";
import { expectTypeOf } from "vitest";

// A factory is typed from its field.
class Session extends define({
  seen: field(t.set(String), { factory: () => new Set() }),
  counts: field(t.map(String, Number), { factory: () => new Map() }),
  roles: field(t.array(t.literal("user", "admin")), { factory: () => ["user"] }),
  origin: field(t.tuple(Number, Number), { factory: () => [0, 0] }),
  corner: field(t.tuple(Number, Number), { defaultFrom: () => [0, 0] }),
  centre: field(t.tuple(Number, Number), { defaultFrom: (self) => [self.origin[0], 0] }),
  mode: field(t.literal("on", "off"), { factory: () => "on" }),
  nested: field(t.record(t.array(t.literal(1, 2))), { factory: () => ({ a: [1] }) }),
  maybe: field(t.optional(t.set(Number)), { factory: () => new Set() }),
  before: field(t.set(String), { factory: () => [], converter: (items: string[]) => new Set(items) }),
}) {}
define({ seen: override(t.set(String), { factory: () => new Set() }) }, { extends: Session });
define({ seen: override({ factory: () => new Set<string>() }) }, { extends: Session });
define({ roles: override({ factory: () => ["admin"] as const }) }, { extends: Session });
define({ origin: override({ factory: () => [1, 1] as const }) }, { extends: Session });
// @ts-expect-error no such role
field(t.array(t.literal("user")), { factory: () => ["root"] });
// @ts-expect-error too short
field(t.tuple(Number, Number), { factory: () => [0] });
// @ts-expect-error the wrong items
field(t.set(String), { factory: () => new Set([1]) });

// A class with a private constructor is a type.
class Money extends frozen({ cents: Number }) {
  private constructor(args: { cents: number }) {
    super(args);
  }
  static of(cents: number) {
    return new Money({ cents });
  }
}
class Token {
  protected constructor(readonly text: string) {}
}
class Order extends frozen({ total: Money, refunds: t.array(Money), token: field(t.optional(Token)) }) {}
expectTypeOf<Args<Order>>().toEqualTypeOf<{ total: Money; refunds: Money[]; token?: Token | undefined }>();
expectTypeOf<Args<typeof Money>>().toEqualTypeOf<{ cents: number }>();
expectTypeOf(evolve(Money.of(1), { cents: 2 })).toEqualTypeOf<Money>();
// @ts-expect-error a function is still no type
t.array(() => Money);
// @ts-expect-error nor is one that has a prototype
t.array(function make() {});

// Functions that make classes
const entity = <F extends Declarations>(f: F) => frozen({ id: String, ...f });
class Tag extends entity({ text: String, uses: field(Number, { default: 0 }) }) {}
expectTypeOf<Args<Tag>>().toEqualTypeOf<{ id: string; text: string; uses?: number | undefined }>();
const record = <F extends Declarations>(f: F) => define(f, { name: "Record" });
expectTypeOf(new (record({ n: Number }))({ n: 1 }).n).toEqualTypeOf<number>();
const tagged = <F extends Declarations>(f: F) => frozen(f, { extends: Tag });
const Counted = tagged({ n: Number });
expectTypeOf<keyof Args<InstanceType<typeof Counted>>>().toEqualTypeOf<"id" | "text" | "uses" | "n">();
const box = <T extends TypeLike>(type: T, fallback: Infer<T>) =>
  frozen({ value: type, list: t.array(type), other: field(type, { factory: () => fallback }) });
expectTypeOf(new (box(Number, 0))({ value: 1, list: [] }).value).toEqualTypeOf<number>();

// evolve on a union takes what the members share.
class Circle extends frozen({ x: Number, radius: Number, size: t.literal(1, 2) }) {}
class Square extends frozen({ x: Number, side: Number, size: t.literal(2, 3) }) {}
class Ring extends frozen({ hole: Number }, { extends: Circle }) {}
declare const shape: Circle | Square;
declare const round: Ring | Circle;
expectTypeOf(evolve(shape, { x: 2, size: 2 })).toEqualTypeOf<Circle | Square>();
expectTypeOf(evolve(shape)).toEqualTypeOf<Circle | Square>();
expectTypeOf(evolve(round, { radius: 2 })).toEqualTypeOf<Ring | Circle>();
// @ts-expect-error a square has none
evolve(shape, { radius: 2 });
// @ts-expect-error a circle has none
evolve(shape, { side: 2 });
// @ts-expect-error not every circle is a ring
evolve(round, { hole: 2 });
// @ts-expect-error a square cannot have that size
evolve(shape, { size: 1 });
// @ts-expect-error wrong type
evolve(shape, { x: "2" });
export function moved<Shape extends Circle | Square>(shape: Shape): Shape {
  return evolve(shape, { x: 0 });
}

// Helpers that evolve any instance
function update<T extends object>(instance: T, changes: Partial<Args<T>>): T {
  return evolve(instance, changes);
}
export function updateValues<T extends object>(instance: T, changes: Partial<Values<T>>): T {
  return evolve(instance, changes);
}
export function updateLoosely<T extends object>(instance: T, changes: Partial<T>): T {
  return evolve(instance, changes);
}
export function updateCircle<T extends Circle>(instance: T, changes: Partial<Args<T>>): T {
  return evolve(instance, changes);
}
export function renamed<T extends { name: string }>(instance: T): T {
  return evolve(instance, { name: "x" });
}
export function copy<T extends object>(instance: T): T {
  return evolve(instance);
}
expectTypeOf(update(new Ring({ x: 1, radius: 1, size: 1, hole: 1 }), { hole: 2 })).toEqualTypeOf<Ring>();
// @ts-expect-error no such argument
update(Money.of(1), { euros: 2 });
