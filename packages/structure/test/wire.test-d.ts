import { autoConvert, toDate, toInt } from "@attrs/converters";
import { define as decorate, field as member } from "@attrs/decorators";
import { define, field, frozen, init, override, t, type Type, type TypeLike } from "@attrs/kernel";
import { createCodec, schema, unstructure } from "@attrs/structure";
import type { CodecOptions, Json, Wire, WireInput } from "@attrs/structure";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { Temporal } from "temporal-polyfill";
import { expectTypeOf } from "vitest";
import { z } from "zod";

/** Stands for a descriptor's data on both sides, so that each case takes one line. */
declare function written<T extends TypeLike>(type: T): Wire<T>;
declare function taken<T extends TypeLike>(type: T): WireInput<T>;
declare function inputOf<S extends StandardSchemaV1>(schema: S): StandardSchemaV1.InferInput<S>;

// A class: aliases, private names, defaults and converters.
class Address extends frozen({ city: String, zip: t.optional(String) }) {}
class User extends frozen({
  name: String,
  _secret: BigInt,
  mail: field(String, { alias: "email" }),
  age: field(Number, { converter: toInt, default: 0 }),
  born: field(Date, { converter: toDate }),
  home: t.nullable(Address),
  tags: field(t.set(String), { factory: () => new Set<string>() }),
  cache: field(Number, { init: false, default: 0 }),
}) {
  get initial() {
    return this.name[0];
  }
  toJSON() {
    return unstructure(this);
  }
}
type AddressData = { city: string; zip?: string };
type UserData = {
  name: string;
  secret: string;
  email: string;
  age: number;
  born: string;
  home: AddressData | null;
  tags: string[];
};
declare const user: User;
expectTypeOf(unstructure(user)).toEqualTypeOf<UserData>();
expectTypeOf(unstructure(user, User)).toEqualTypeOf<UserData>();
expectTypeOf(unstructure([user])).toEqualTypeOf<UserData[]>();
expectTypeOf(unstructure({ at: new Date(), user })).toEqualTypeOf<{ at: string; user: UserData }>();
expectTypeOf(user.toJSON().name).toBeString();
expectTypeOf<Wire<User>>().toEqualTypeOf<Wire<typeof User>>();
expectTypeOf(taken(User)).toEqualTypeOf<{
  name: string;
  secret: string;
  email: string;
  age?: string | number;
  born: string;
  home: AddressData | null;
  tags?: string[];
}>();
expectTypeOf(inputOf(schema(User))).toEqualTypeOf<WireInput<typeof User>>();
taken(User) satisfies Json;
written(User) satisfies WireInput<typeof User>;

class Converting extends frozen(
  {
    ports: field(t.array(Number), { converter: (text: string) => text.split(",").map(Number) }),
    days: field(t.array(Date), { converter: (days: Iterable<Date>) => [...days] }),
    anything: field(String, { converter: (value: unknown) => String(value) }),
    on: Boolean,
    count: t.optional(t.int),
  },
  { plugins: [autoConvert()] },
) {}
expectTypeOf(taken(Converting)).toEqualTypeOf<{
  ports: string;
  days: string[];
  anything: unknown;
  on: boolean | string | number;
  count?: string | number;
}>();

class Admin extends frozen({ name: override({ default: "root" }), level: t.int }, { extends: User }) {}
expectTypeOf(written(Admin).level).toBeNumber();
expectTypeOf(taken(Admin).name).toEqualTypeOf<string | undefined>();

// Each kind of type.
enum Level {
  Low,
  High,
}
const epoch = t.codec(Number, Date, { read: (n) => new Date(n * 1000), write: (date) => +date / 1000 });
expectTypeOf(written(t.tuple(Date, t.literal(1n, "a")))).toEqualTypeOf<[string, "1" | "a"]>();
expectTypeOf(written(t.enum(Level))).toEqualTypeOf<Level>();
expectTypeOf(written(t.map(Date, epoch))).toEqualTypeOf<[string, number][]>();
expectTypeOf(taken(t.map(String, epoch))).toEqualTypeOf<[string, number][] | Record<string, number>>();
expectTypeOf(written(t.readonly(t.array(t.optional(epoch))))).toEqualTypeOf<number[]>();
expectTypeOf(written(t.record(Address))).toEqualTypeOf<Record<string, AddressData>>();
expectTypeOf(written(t.record(t.literal("a", "b"), Date))).toEqualTypeOf<{ a?: string; b?: string }>();
expectTypeOf(taken(t.object({ at: epoch, by: t.optional(URL) }))).toEqualTypeOf<{
  at: number;
  by?: string;
}>();
expectTypeOf(written(t.firstOf(Uint8Array, Temporal.PlainDate, Boolean))).toEqualTypeOf<string | boolean>();
expectTypeOf(written(t.refine(String, (s): s is `#${string}` => s[0] === "#"))).toBeString();
expectTypeOf(written(Array)).toEqualTypeOf<Json[]>();
expectTypeOf(written(t.of())).toEqualTypeOf<Json>();
expectTypeOf(written(t.of<{ a: number[] }>())).toEqualTypeOf<{ a: number[] }>();
expectTypeOf(taken(t.object({ avatar: File })).avatar).toEqualTypeOf<File>();

const stamped = t.object({
  at: t.schema(z.string().transform((text) => text.length)),
  n: t.schema(z.number().default(1)),
});
expectTypeOf(written(stamped)).toEqualTypeOf<{ at: number; n: number }>();
expectTypeOf(taken(stamped)).toEqualTypeOf<{ at: string; n?: number }>();

// Tags.
class Circle extends frozen({ radius: Number }) {}
class Square extends frozen({
  kind: field(t.literal("square"), { init: false, default: "square" }),
  side: Number,
}) {}
class Other extends frozen({ kind: String }) {}
const shape = t.tagged("kind", { circle: Circle, square: t.lazy<Square>(() => Square) });
type ShapeData = { kind: "circle"; radius: number } | { kind: "square"; side: number };
expectTypeOf(written(shape)).toEqualTypeOf<ShapeData>();
expectTypeOf(taken(shape)).toEqualTypeOf<ShapeData>();
expectTypeOf(taken(Square)).toEqualTypeOf<{ kind?: "square"; side: number }>();
expectTypeOf(written(t.tagged("kind", { circle: Circle }, { otherwise: Other }))).toEqualTypeOf<
  { kind: "circle"; radius: number } | { kind: string }
>();

// Recursion.
class Tree extends frozen({
  at: Date,
  children: t.array(t.lazy<Tree>(() => Tree)),
  next: t.optional(t.lazy<Tree>(() => Tree)),
}) {}
expectTypeOf(written(Tree).children[0]!.next!.children[0]!.at).toBeString();
taken(Tree) satisfies Json;
({ at: "", children: [{ at: "", children: [] }] }) satisfies WireInput<typeof Tree>;
// @ts-expect-error -- misspelt, one level down
({ at: "", children: [{ at: "", children: [], nxet: 1 }] }) satisfies WireInput<typeof Tree>;

// Behind t.lazy, several classes may have a tag that the compiler cannot see.
const drawing = t.array(t.lazy<Circle | Square>(() => shape));
[{ kind: "circle", radius: 1 }] satisfies WireInput<typeof drawing>;

// Under coerce, text stands for any scalar, and a form may send nothing for a Boolean or a list.
class Query extends frozen({ page: Number, all: Boolean, tag: t.array(String) }) {}
expectTypeOf(inputOf(schema(Query, { coerce: true }))).toEqualTypeOf<{
  page: number | string;
  all?: boolean | string;
  tag?: string[] | string;
}>();

// Where the compiler cannot follow, the type is loose.
declare const options: CodecOptions;
declare const annotated: Type<Date>;
declare const foreign: Map<string, RegExp>;
expectTypeOf(unstructure(user, User, { rename: "snake_case" })).toEqualTypeOf<Json>();
expectTypeOf(unstructure(user, undefined, { omitDefaults: true })).toEqualTypeOf<Json>();
expectTypeOf(unstructure(user, User, options)).toEqualTypeOf<Json>();
expectTypeOf(unstructure(user, User, { forbidExtraKeys: true })).toEqualTypeOf<UserData>();
expectTypeOf(unstructure(JSON.parse(""))).toEqualTypeOf<Json>();
expectTypeOf(unstructure(foreign)).toEqualTypeOf<[string, Json][]>();
expectTypeOf(written(annotated)).toEqualTypeOf<Json>();
expectTypeOf(written(t.lazy<Date>(() => epoch))).toEqualTypeOf<Json>();
expectTypeOf(written(define({} as Record<string, StringConstructor>))).toEqualTypeOf<Json>();
expectTypeOf(inputOf(schema(User, { rename: "snake_case" }))).toBeUnknown();
// A codec may be given a hook for any type at any time.
expectTypeOf(createCodec().unstructure(user, User)).toEqualTypeOf<Json>();
unstructure(user, User, { rename: (alias, field) => alias + field.name });
// @ts-expect-error -- not an option
unstructure(user, User, { coerce: true, coerse: true });

@decorate
class Plain {
  @member(String) name!: string;
  constructor(args: { name: string }) {
    init(this, args, Plain);
  }
}
class Base extends define({ id: Number }) {}
@decorate
class Derived extends Base {
  @member(String) name!: string;
  constructor(args: { id: number; name: string }) {
    super(args);
    init(this, args, Derived);
  }
}
expectTypeOf(written(Plain)).toEqualTypeOf<Json>();
expectTypeOf(inputOf(schema(Plain))).toBeUnknown();
expectTypeOf(inputOf(schema(Derived))).toBeUnknown();
class Positional extends frozen({ at: Date, by: Address }, { positional: ["by"] }) {}
expectTypeOf(written(Positional)).toEqualTypeOf<{ at: string; by: AddressData }>();

// Generic code takes the result for Json.
export const save = <T extends TypeLike>(value: unknown, type: T): Json => unstructure(value, type);
export const saveAny = <Value>(value: Value, type?: TypeLike): Json[] => [
  unstructure(value),
  unstructure(value, type),
];
