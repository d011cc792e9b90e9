import { field, frozen, override, t, ValidationError } from "@attrs/kernel";
import { expect, expectTypeOf, test } from "vitest";
import { withers } from "../withers";

class User extends frozen(
  {
    name: field(String, { validator: (name) => name !== "" }),
    age: field(Number, { default: 0, converter: (age: string | number) => Number(age) }),
    _token: t.optional(String),
    slug: field(String, { init: false, defaultFrom: (self) => self.name.toLowerCase() }),
  },
  { plugins: [withers] },
) {
  older() {
    return this.withAge(this.age + 1);
  }
}
class Admin extends frozen({ level: Number, name: override({ default: "root" }) }, { extends: User }) {}

const ada = new User({ name: "Ada" });

test("each argument has a method that gives a changed copy", () => {
  const changed = ada.withName("Eve").withAge("36").withToken("x").older();
  expectTypeOf(changed).toEqualTypeOf<User>();
  expect({ ...changed }).toEqual({ name: "Eve", age: 37, _token: "x", slug: "eve" });
  expect(ada.name).toBe("Ada");
});

test("the value is checked", () => {
  expectTypeOf<Parameters<User["withName"]>>().toEqualTypeOf<[value: string]>();
  expect(() => ada.withName("")).toThrow(ValidationError);
});

test("a field that is no argument has none", () => {
  // @ts-expect-error slug is no argument
  expect(ada.withSlug).toBeUndefined();
});

test("a subclass has its own and the inherited ones, and they keep its type", () => {
  const admin = new Admin({ level: 1 }).withName("Eve").withLevel(2).older();
  expectTypeOf(admin).toEqualTypeOf<Admin>();
  expectTypeOf(admin).toExtend<User>();
  expect(admin).toEqual(new Admin({ name: "Eve", level: 2, age: 1 }));
  // @ts-expect-error only an Admin has a level
  expect(ada.withLevel).toBeUndefined();
});
