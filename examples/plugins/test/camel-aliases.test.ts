import { ArgumentError, evolve, field, frozen, override, type Args } from "@attrs/kernel";
import { expect, expectTypeOf, test } from "vitest";
import { camelAliases } from "../camel-aliases";

class Person extends frozen(
  {
    first_name: String,
    _api_key: field(String, { default: "" }),
    zip: field(String, { alias: "post__code_" }),
  },
  { plugins: [camelAliases] },
) {}
class Employee extends frozen(
  { staff_id: Number, zip: override({ default: "" }) },
  { extends: Person, positional: ["staffId"] },
) {}

test("the arguments are in camel case, and the fields keep their names", () => {
  expectTypeOf<Args<Person>>().toEqualTypeOf<{
    firstName: string;
    postCode: string;
    apiKey?: string | undefined;
  }>();
  const ada = new Person({ firstName: "Ada", postCode: "N1" });
  expect({ ...evolve(ada, { apiKey: "k" }) }).toEqual({ first_name: "Ada", _api_key: "k", zip: "N1" });
});

test("the declared name is no argument", () => {
  // @ts-expect-error the argument is firstName
  expect(() => new Person({ first_name: "Ada", postCode: "N1" })).toThrow(ArgumentError);
});

test("a subclass's own fields get aliases too, by position as well", () => {
  const ada = evolve(new Employee(7, { firstName: "Ada" }), { staffId: 8 });
  expect([ada.staff_id, ada.first_name]).toEqual([8, "Ada"]);
  // @ts-expect-error the argument is staffId
  expect(() => evolve(ada, { staff_id: 9 })).toThrow(ArgumentError);
});
