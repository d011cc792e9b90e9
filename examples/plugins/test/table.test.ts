import { define, field, fieldsByName } from "@attrs/kernel";
import { expect, expectTypeOf, test } from "vitest";
import { table } from "../table";

class User extends define(
  {
    id: Number,
    name: field(String, { metadata: { column: "full_name" } }),
    online: field(Boolean, { default: false, metadata: { column: false } }),
  },
  { plugins: [table("users")] },
) {}
class Guest extends define({ host: field(Number, { metadata: { column: "host_id" } }) }, { extends: User }) {}
class Admin extends define({ level: Number }, { extends: User, plugins: [table("admins")] }) {}

test("the class lists its columns, and an instance gives its row", () => {
  expectTypeOf(User.columns).toEqualTypeOf<readonly ("id" | "full_name")[]>();
  expect([User.table, User.columns]).toEqual(["users", ["id", "full_name"]]);
  const row = new User({ id: 1, name: "Ada" }).toRow();
  expectTypeOf(row).toEqualTypeOf<{ id: number; full_name: string }>();
  expect(row).toEqual({ id: 1, full_name: "Ada" });
});

test("the option has a type", () => {
  expectTypeOf(fieldsByName(User).name.metadata.column).toEqualTypeOf<"full_name">();
  // @ts-expect-error a column is text
  field(String, { metadata: { column: 1 } });
});

test("a subclass has more columns", () => {
  expectTypeOf(Guest.columns).toEqualTypeOf<readonly ("id" | "full_name" | "host_id")[]>();
  expect([Guest.table, Guest.columns]).toEqual(["users", ["id", "full_name", "host_id"]]);
  expect(new Guest({ id: 2, name: "Eve", host: 1 }).toRow().host_id).toBe(1);
  expectTypeOf<Guest>().toExtend<User>();
});

test("a subclass may have a table of its own", () => {
  expectTypeOf(Admin.table).toEqualTypeOf<"admins">();
  expect([Admin.table, User.table]).toEqual(["admins", "users"]);
});

test("two fields cannot share a column", () => {
  const fields = { id: Number, key: field(Number, { metadata: { column: "id" } }) };
  expect(() => define(fields, { plugins: [table("keys")] })).toThrow('key repeats the column "id"');
});
