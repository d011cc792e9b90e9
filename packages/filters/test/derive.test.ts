import { attr } from "@attrs/all";
import { omit, partial, pick } from "@attrs/filters";
import { attach, define, DefinitionError, field, fields, frozen, init, t } from "@attrs/kernel";
import { structure, unstructure, wire } from "@attrs/structure";
import { checkTypes, ge } from "@attrs/validators";
import { expect, test } from "vitest";

class Row extends frozen({ _id: field(Number, { metadata: wire({ key: "pk" }) }) }) {}
class User extends frozen(
  {
    name: field(String, { converter: (text: string) => text.trim() }),
    age: field(Number, { default: 18, validator: ge(0) }),
    tags: field(t.array(String), { factory: () => [] }),
    extra: field(),
  },
  { extends: Row, plugins: [checkTypes()] },
) {}

const names = (declared) => fields(define(declared)).map(({ name }) => name);

test("pick and omit keep the class's order, and take each other's results", () => {
  expect(names(pick(User, "age", "_id"))).toEqual(["_id", "age"]);
  expect(names({ ...omit(pick(User, "name", "age", "tags"), "age"), nick: String })).toEqual([
    "name",
    "tags",
    "nick",
  ]);
  expect(names(pick({ a: String, b: Number }, "b"))).toEqual(["b"]);
});

test("the fields keep their options", () => {
  class Brief extends define(omit(User, "tags", "extra")) {}
  expect(unstructure(structure({ pk: 1, name: " Ada " }, Brief))).toEqual({ pk: 1, name: "Ada", age: 18 });
  expect(() => new Brief({ id: 1, name: "", age: -1 })).toThrow("Brief.age must be >= 0");
  expect(fields(Brief).some((each) => each.inherited)).toBe(false);
});

test("partial drops every default, and still checks what is there", () => {
  class Changes extends frozen(partial(partial(User))) {}
  expect(unstructure(structure({}, Changes))).toEqual({});
  expect(unstructure(structure({ name: " A ", extra: 1 }, Changes))).toEqual({ name: "A", extra: 1 });
  expect(() => structure({ age: -1 }, Changes)).toThrow("Changes.age must be >= 0");
  expect(new User({ id: 1, name: "", extra: 1 }).age).toBe(18);
});

test("they take attached and legacy classes", () => {
  class Attached {
    constructor(args) {
      init(this, args, Attached);
    }
  }
  attach(Attached, { a: Number, b: Number });
  const Legacy = attr.make_class("Legacy", { a: attr.ib({ converter: Number }), b: attr.ib({ default: 1 }) });
  for (const Source of [Attached, Legacy] as any[]) {
    expect({ ...new (define(partial(omit(Source, "b"))))({ a: 1 }) }).toEqual({ a: 1 });
    expect({ ...new (define(partial(Source)))() }).toEqual({ a: undefined, b: undefined });
  }
});

test("a name that is no field's is an error", () => {
  expect(() => omit(User, "nmae" as any)).toThrow(
    new DefinitionError('omit(): User has no field "nmae" (did you mean "name"?)'),
  );
  expect(() => pick(Date as any)).toThrow("pick() takes an attrs class");
});
