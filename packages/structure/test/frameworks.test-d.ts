import { toInt } from "@attrs/converters";
import { field, frozen, t } from "@attrs/kernel";
import { schema, unstructure, type WireInput } from "@attrs/structure";
import { sValidator } from "@hono/standard-validator";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { FormApi } from "@tanstack/form-core";
import { createTRPCClient } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";
import { hc } from "hono/client";
import { useForm } from "react-hook-form";
import { expectTypeOf } from "vitest";

class Address extends frozen({ city: String }) {}
class User extends frozen({
  name: String,
  age: field(Number, { converter: toInt, default: 0 }),
  born: t.optional(Date),
  homes: t.array(Address),
  boss: t.optional(t.lazy<User>(() => User)),
}) {}
declare const user: User;

// react-hook-form
const form = useForm({ resolver: standardSchemaResolver(schema(User)), defaultValues: unstructure(user) });
form.register("homes.0.city");
form.handleSubmit((value) => expectTypeOf(value).toEqualTypeOf<User>());
// @ts-expect-error -- misspelt
form.register("nmae");

// TanStack Form
class Signup extends frozen({ name: String, age: Number, homes: t.array(Address) }) {}
const blank = { name: "", age: 0, homes: [{ city: "" }] };
new FormApi({ defaultValues: blank, validators: { onChange: schema(Signup) } }).setFieldValue(
  "homes[0].city",
  "",
);
// @ts-expect-error -- misspelt
new FormApi({ defaultValues: { nmae: "", age: 0 }, validators: { onChange: schema(Signup) } });

class Profile extends frozen({ name: String, age: field(Number, { converter: toInt, default: 0 }) }) {}
const defaultValues: WireInput<typeof Profile> = { name: "" };
const editor = new FormApi({ defaultValues, validators: { onChange: schema(Profile) } });
editor.setFieldValue("name", "Ada");
// @ts-expect-error -- misspelt
editor.setFieldValue("nmae", "Ada");

// tRPC
const trpc = initTRPC.create();
export const router = trpc.router({
  save: trpc.procedure.input(schema(User)).mutation(({ input }) => {
    expectTypeOf(input).toEqualTypeOf<User>();
    return unstructure(input);
  }),
});
const client = createTRPCClient<typeof router>({ links: [] });
expectTypeOf((await client.save.mutate({ name: "Ada", age: "36", homes: [] })).age).toBeNumber();
// @ts-expect-error -- misspelt
await client.save.mutate({ name: "Ada", homes: [], brn: "" });
// @ts-expect-error -- not an object
await client.save.mutate(42);

// Hono's client
class Search extends frozen({ text: String, page: field(t.int, { default: 1 }) }) {}
export const app = new Hono()
  .post("/users", sValidator("json", schema(User)), (c) => c.json(unstructure(c.req.valid("json"))))
  .get("/users", sValidator("query", schema(Search, { coerce: true })), (c) =>
    c.json(c.req.valid("query").page),
  );
const api = hc<typeof app>("");
const response = await api.users.$post({ json: { name: "Ada", homes: [{ city: "London" }] } });
if (response.ok) expectTypeOf((await response.json()).name).toBeString();
await api.users.$get({ query: { text: "a", page: "2" } });
// @ts-expect-error -- misspelt
await api.users.$post({ json: { name: "Ada", homes: [{ ctiy: "London" }] } });
// @ts-expect-error -- misspelt
await api.users.$get({ query: { text: "a", pgae: "2" } });
