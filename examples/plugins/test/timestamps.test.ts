import { evolve, fields, frozen, type Args, type Values } from "@attrs/kernel";
import { expect, expectTypeOf, test } from "vitest";
import { timestamps } from "../timestamps";

class Post extends frozen({ title: String }, { plugins: [timestamps] }) {}
class Poll extends frozen({ votes: Number }, { extends: Post }) {}

const then = new Date(0);

test("the new fields are arguments with defaults", () => {
  expectTypeOf<Args<Post>>().toEqualTypeOf<{
    title: string;
    createdAt?: Date | undefined;
    updatedAt?: Date | undefined;
  }>();
  expectTypeOf<Values<Post>["createdAt"]>().toEqualTypeOf<Date>();
  expect(new Post({ title: "Tea" }).createdAt).toBeInstanceOf(Date);
  expect(new Post({ title: "Tea", createdAt: then }).updatedAt).toEqual(then);
});

test("evolve keeps and changes them", () => {
  const edited = evolve(new Post({ title: "Tea", createdAt: then }), { updatedAt: new Date(5) });
  expect([edited.createdAt, edited.updatedAt]).toEqual([then, new Date(5)]);
});

test("a subclass has them once, after its own", () => {
  expect(fields(Poll).map(({ name }) => name)).toEqual(["title", "votes", "createdAt", "updatedAt"]);
  expect(new Poll({ title: "Tea", votes: 1, createdAt: then }).createdAt.getTime()).toBe(0);
  expectTypeOf<Poll>().toExtend<Post>();
});

test("a class's own field of that name stays", () => {
  class Import extends frozen({ createdAt: Number }, { plugins: [timestamps] }) {}
  expectTypeOf<Args<Import>>().toEqualTypeOf<{ createdAt: number; updatedAt?: Date | undefined }>();
  expect({ ...new Import({ createdAt: 0 }) }).toEqual({ createdAt: 0, updatedAt: then });
});
