import { frozen, t, type Issue } from "@attrs/kernel";
import { createCodec, safeStructure, schema, structure, unstructure, type Json } from "@attrs/structure";
import { sValidator } from "@hono/standard-validator";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { Hono } from "hono";
import { expectTypeOf } from "vitest";
import { Author } from "./fixtures/author";
import type { Book } from "./fixtures/book";

class User extends frozen({ name: String }) {}
declare const data: unknown;

// Results follow the type argument.
expectTypeOf(structure(data, User)).toEqualTypeOf<User>();
expectTypeOf(structure(data, BigInt)).toEqualTypeOf<bigint>();
expectTypeOf(structure(data, t.map(Date, t.array(User)))).toEqualTypeOf<Map<Date, User[]>>();
expectTypeOf(structure(data, t.union(User, t.literal("a", 1)))).toEqualTypeOf<User | "a" | 1>();
expectTypeOf(structure(data, t.of())).toBeUnknown();
expectTypeOf(structure(data, Author).books[0]!).toEqualTypeOf<Book>();
expectTypeOf(structure(data, Author).books[0]!.editor).toEqualTypeOf<Author | undefined>();
expectTypeOf(unstructure(new User({ name: "a" }))).toExtend<Json>();

const result = safeStructure(data, User);
if (result.issues) expectTypeOf(result.issues).toEqualTypeOf<readonly Issue[]>();
else expectTypeOf(result.value).toEqualTypeOf<User>();
// @ts-expect-error -- the issues must be ruled out first
result.value.name;

// @ts-expect-error -- a type is required
structure(data);
// @ts-expect-error -- not a type
structure(data, { name: String });
// @ts-expect-error -- not an option
structure(data, User, { coerse: true });
// @ts-expect-error -- not a style
structure(data, User, { rename: "Title Case" });

// Hooks are typed by what they are registered for.
const codec = createCodec({ rename: (alias, field) => alias + field.name }).register(URL, {
  structure: (text) => (expectTypeOf(text).toBeUnknown(), new URL(String(text))),
  unstructure: (url) => url.href,
});
expectTypeOf(codec.structure(data, t.set(URL))).toEqualTypeOf<Set<URL>>();
// @ts-expect-error -- the hook must return a Date
codec.register(Date, { structure: () => "soon" });

// The published specifications, and a framework that relies on them.
const user = schema(User);
user satisfies StandardSchemaV1<unknown, User> & StandardJSONSchemaV1<unknown, User>;
expectTypeOf<StandardSchemaV1.InferOutput<typeof user>>().toEqualTypeOf<User>();
expectTypeOf(structure(data, t.schema(user))).toEqualTypeOf<User>();
new Hono().post("/", sValidator("json", user), (c) => {
  expectTypeOf(c.req.valid("json")).toEqualTypeOf<User>();
  return c.body(null);
});
