import { autoConvert } from "@attrs/converters";
import { asDict, include } from "@attrs/filters";
import { DefinitionError, fieldsByName, isType, makeClass, override, t, typeName } from "@attrs/kernel";
import { expect, test } from "vitest";

class Cat {}
class Dog {}
const positive = (n: number) => n > 0;
const conversions = { read: (n: number) => new Date(n), write: Number };
const loose: any = t;

test.each([
  [t.int, "integer"],
  [t.array(t.refine(String, Boolean)), "string[]"],
  [t.readonly(t.set(Cat)), "Set<Cat>"],
  [t.record(t.literal("a", "b"), t.int), 'Record<"a" | "b", integer>'],
  [t.object({}), "{}"],
  [t.object({ a: Cat, "b-c": t.optional(Dog) }), '{ a: Cat, "b-c"?: Dog | undefined }'],
  [t.object({ a: t.array(t.object({ b: Cat })) }), "{ a: object[] }"],
  [t.tagged("kind", { cat: Cat, kitten: Cat }, { otherwise: t.lazy(() => Dog) }), "Cat | Dog"],
  [t.array(t.firstOf(Cat, Dog)), "(Cat | Dog)[]"],
  [t.codec(Number, Date, conversions), "Date"],
])("has a name in messages (%#)", (type, name) => {
  expect(typeName(type)).toBe(name);
});

test.each([
  [() => loose.refine(String), "t.refine() takes a type and one or more validator functions"],
  [() => loose.refine(String, /a/), "t.refine() takes a type and one or more validator functions"],
  [() => loose.readonly(), "t.readonly() takes one type"],
  [() => loose.object([String]), "t.object() takes an object of types"],
  [() => loose.object(t.int), "t.object() takes an object of types"],
  [() => loose.object({ ["__proto__"]: String }), "with no key __proto__"],
  [() => loose.record(Date, Number), "t.record() takes keys that are strings or numbers"],
  [() => loose.record(t.literal("a", null), Number), "t.record() takes keys that are strings or numbers"],
  [() => loose.record(t.optional(String), Number), "t.record() takes keys that are strings or numbers"],
  [() => loose.tagged({ cat: Cat }), "t.tagged() takes the tag's key first"],
  [() => loose.tagged("kind", {}), "t.tagged() takes one or more members"],
  [() => loose.tagged("kind", { cat: Cat }, { fallback: Dog }), "t.tagged() takes the option { otherwise }"],
  [() => loose.firstOf(), "t.firstOf() takes one or more types"],
  [() => loose.codec(Number, conversions), "the functions { read, write }"],
])("refuses a bad argument (%#)", (misuse, message) => {
  expect(misuse).toThrow(DefinitionError);
  expect(misuse).toThrow(message);
});

test.each([
  loose.object({ a: undefined }),
  loose.record(undefined, String),
  loose.readonly(5),
  loose.refine(undefined, positive),
  loose.tagged("kind", { cat: undefined }),
  loose.codec(undefined, Date, conversions),
])("a bad type inside is reported with the field's name (%#)", (type) => {
  expect(isType(type)).toBe(false);
  expect(() => makeClass("Box", { x: type })).toThrow("Box.x");
});

test("an option that is undefined is absent", () => {
  expect(typeName(t.tagged("kind", { cat: Cat }, { otherwise: undefined }))).toBe("Cat");
});

test("a descriptor is frozen, and keeps nothing of the object that it was given", () => {
  const members: any = { a: String };
  const type: any = t.object(members);
  members.b = Number;
  expect(type.keys).toEqual(["a"]);
  expect([type, type.keys, type.of].every(Object.isFrozen)).toBe(true);
});

test("an optional type stays optional under refine, readonly and codec", () => {
  const Box = makeClass("Box", {
    a: t.refine(t.optional(Number), positive),
    b: t.readonly(t.optional(t.array(Number))),
    c: t.codec(Number, t.optional(Date), conversions),
  });
  expect(Object.values(fieldsByName(Box)).map((field) => field.optional)).toEqual([true, true, true]);
});

test.each([
  [Number, t.int, true],
  [String, t.int, false],
  [Number, t.refine(Number, positive), true],
  [Date, t.codec(Number, Date, conversions), true],
  [Number, t.codec(Number, Date, conversions), false],
  [t.tagged("kind", { cat: Cat }, { otherwise: Dog }), Dog, true],
  [Cat, t.firstOf(Cat, Dog), false],
  [t.object({ a: Number, b: t.optional(Cat) }), t.object({ c: Dog, a: t.int }), true],
  [t.object({ a: Number }), t.object({ b: Number }), false],
  [t.record(Number), t.object({ a: t.int }), true],
  [t.object({ a: t.optional(Number) }), t.record(t.literal("a"), Number), true],
])("an override may only narrow (%#)", (wide, narrow, isNarrower) => {
  const declare = () =>
    makeClass("Sub", { x: override(narrow) }, { extends: makeClass("Base", { x: wide }) });
  if (isNarrower) expect(fieldsByName(declare()).x.type).toBe(narrow);
  else expect(declare).toThrow("may only narrow");
});

test("autoConvert sees through int, refine and readonly", () => {
  const types = { a: t.int, b: t.refine(t.nullable(Number), Boolean), c: t.readonly(Boolean) };
  const Box = makeClass("Box", types, { plugins: [autoConvert()] });
  expect({ ...new Box({ a: "1", b: "1.5", c: "no" }) }).toEqual({ a: 1, b: 1.5, c: false });
  expect(() => new Box({ a: "1.5", b: null, c: true })).toThrow("Box.a");
});

test("a filter tells the types apart by all that they hold", () => {
  const types = () => ({
    a: t.object({ x: Number }),
    b: t.object({ y: Number }),
    c: t.record(Number),
    d: t.record(t.int, Number),
    e: t.refine(Number, positive),
    f: t.refine(Number, Number.isInteger),
    g: t.int,
  });
  const box = new (makeClass("Box", types()))({ a: { x: 1 }, b: { y: 1 }, c: {}, d: {}, e: 1, f: 1, g: 1 });
  for (const [name, type] of Object.entries(types())) {
    expect(Object.keys(asDict(box, { filter: include(type) }))).toEqual([name]);
  }
});
