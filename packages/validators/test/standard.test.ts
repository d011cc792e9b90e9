import { makeClass, t } from "@attrs/kernel";
import { checkTypes, deepIterable, not, standard } from "@attrs/validators";
import { scope } from "arktype";
import { inspect } from "node:util";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { caught, errorFor, messageFor } from "./try-value";

const { type } = scope({}, { jitless: process.env.ATTRS_PATH === "closures" });

const boxOf = (schema: any) => makeClass("Box", { x: t.schema(schema) }, { plugins: [checkTypes()] });

describe.each([
  ["Zod", z.object({ id: z.number(), tags: z.array(z.string()) }), z.string().transform(Number)],
  [
    "Valibot",
    v.object({ id: v.number(), tags: v.array(v.string()) }),
    v.pipe(v.string(), v.transform(Number)),
  ],
  ["ArkType", type({ id: "number", tags: "string[]" }), type("string").pipe((text) => Number(text))],
])("%s", (_vendor, schema, parser) => {
  const Box = boxOf(schema);

  test("a good value is kept as it is", () => {
    const x = { id: 1, tags: [], extra: true };
    expect(errorFor(standard(schema), x)).toBeUndefined();
    expect(new Box({ x }).x).toBe(x);
  });

  test("every issue is reported with its path", () => {
    const x = { id: "1", tags: ["a", 2] };
    for (const error of [errorFor(standard(schema), x)!, caught(() => new Box({ x }))!]) {
      expect(error.issues.map((issue) => issue.path)).toStrictEqual([
        ["x", "id"],
        ["x", "tags", 1],
      ]);
      expect(error.message).toMatch(
        /^Box\.x\.id is invalid: .*number.*\nBox\.x\.tags\[1\] is invalid: .*string/,
      );
    }
    expect(errorFor(deepIterable(standard(schema)), [x])?.issues[0]?.path).toEqual(["x", 0, "id"]);
  });

  test("a hundred issues at most", () => {
    expect(errorFor(standard(schema), { id: 1, tags: Array(150).fill(0) })?.issues).toHaveLength(100);
  });

  test("a hidden field's value stays out of the error", () => {
    const error = errorFor(standard(schema), { id: "hunter2", tags: [] }, { repr: false });
    expect(error?.message).toBe("Box.x.id is invalid");
    expect(inspect(error, { depth: 9, showHidden: true })).not.toMatch("hunter2");
  });

  test("a value that the schema would only parse is not of its type", () => {
    expect(errorFor(standard(parser), "5")).toBeUndefined();
    expect(() => new (boxOf(parser))({ x: "5" })).toThrow(
      "Box.x must be of the type that its schema puts out",
    );
  });
});

test.each([
  ["Zod", z.string().refine(async () => true)],
  [
    "Valibot",
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  ],
])("an async %s schema is an error that says so", (_vendor, schema) => {
  expect(messageFor(standard(schema), "a")).toMatch("returned a Promise");
  expect(messageFor(not(standard(schema)), "a")).toMatch("returned a Promise");
  expect(() => new (boxOf(schema))({ x: "a" })).toThrow(/^Box\.x .* schema returned a Promise/);
});

test("what a schema throws is the cause", () => {
  const boom = new Error("boom");
  const schema = v.pipe(
    v.string(),
    v.check(() => {
      throw boom;
    }),
  );
  expect(errorFor(deepIterable(standard(schema)), ["a"])?.issues).toEqual([
    { path: ["x", 0], message: 'is invalid: boom (got "a")', cause: boom },
  ]);
});

test("standard refuses what is no schema", () => {
  expect(() => standard(z.string as any)).toThrow("standard() takes a Standard Schema");
});
