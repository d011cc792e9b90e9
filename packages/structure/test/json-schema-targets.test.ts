import { toInt } from "@attrs/converters";
import { field, frozen, makeClass, t } from "@attrs/kernel";
import { jsonSchema, schema, structure, unstructure } from "@attrs/structure";
import { ge, gt, optional, standard, withMessage } from "@attrs/validators";
import { Validator } from "@seriousme/openapi-schema-validator";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { compile, targets } from "./ajv";
import { isCompiled } from "./support";

const property = (declared, options?) =>
  (jsonSchema(makeClass("M", { v: declared }), options) as any).properties.v;

it("shows descriptions", () => {
  class Note extends frozen(
    { text: field(String, { description: "What it says" }) },
    { description: "A note" },
  ) {}
  for (const target of targets) {
    expect(jsonSchema(Note, { target })).toMatchObject({
      description: "A note",
      properties: { text: { description: "What it says" } },
    });
  }
});

it.each([
  [t.int, {}],
  [Number, { converter: toInt }],
  [Number, { validator: Number.isInteger }],
  [Number, { validator: withMessage(Number.isSafeInteger, "Whole numbers") }],
  [t.refine(Number, Number.isInteger), {}],
  [t.optional(Number), { validator: standard(z.int()) }],
])("says integer: %#", (type, options) => {
  expect(property(field(t.refine(type as any, ge(1)), options as any))).toMatchObject({ type: "integer" });
});

it("says what a standard(...) validator says of itself, where the data is the value", () => {
  expect(property(field(String, { validator: standard(z.email()) }))).toMatchObject({
    type: "string",
    format: "email",
  });
  expect(property(field(Date, { validator: standard(z.date()) }))).toEqual({
    type: "string",
    format: "date-time",
  });
});

it("describes a schema's output as its output", () => {
  const { input, output } = schema(t.schema(z.string().transform(Number).pipe(z.number())))["~standard"]
    .jsonSchema;
  expect([input({ target: "draft-07" }).type, output({ target: "draft-07" }).type]).toEqual([
    "string",
    "number",
  ]);
  expect(
    schema(t.schema(z.string().transform(Number)))["~standard"].jsonSchema.output({ target: "draft-07" })
      .type,
  ).toBeUndefined();
});

it("lets a schema with a default, or an optional one, be absent", () => {
  const M: any = makeClass("M", { a: t.schema(z.string().default("x")), b: t.schema(z.string().optional()) });
  expect({ ...(structure({}, M) as object) }).toEqual({ a: "x", b: undefined });
  expect([unstructure(structure({}, M)), jsonSchema(M).required]).toEqual([{ a: "x" }, undefined]);
});

it("refuses another target", () => {
  expect(() => jsonSchema(String, { target: "draft-04" as any })).toThrow(
    'jsonSchema() takes "draft-2020-12", "draft-07" or "openapi-3.0" for target (got "draft-04")',
  );
});

describe("openapi-3.0", () => {
  const target = "openapi-3.0";
  class Tag extends frozen({
    kind: t.literal("tag"),
    weight: field(t.nullable(Number), { validator: optional(gt(0)) }),
  }) {}
  class Folder extends frozen({
    tags: t.map(String, Tag),
    at: t.tuple(Number, Number),
    file: t.union(Uint8Array, t.literal(null, 1)),
    parts: t.array(t.tagged("is", { tag: t.object({ name: String }), folder: t.lazy((): any => Folder) })),
  }) {}

  it("has that dialect's keywords", () => {
    expect(jsonSchema(Tag, { target }).properties).toEqual({
      kind: { type: "string", enum: ["tag"] },
      weight: { type: "number", nullable: true, minimum: 0, exclusiveMinimum: true },
    });
  });

  it.runIf(isCompiled)("makes a valid description, of a recursive type too", async () => {
    const { components, ...body } = jsonSchema(Folder, { target });
    const responses = { 200: { description: "", content: { "application/json": { schema: body } } } };
    const description = {
      openapi: "3.0.3",
      info: { title: "", version: "" },
      paths: { "/": { get: { responses } } },
      components,
    };
    expect(await new Validator().validate(description)).toEqual({ valid: true });
  });
});

describe.runIf(isCompiled).each(targets)("under Ajv, for %s", (target) => {
  const sides = (Expression) => ({ left: t.lazy(Expression), right: t.optional(t.lazy(Expression)) });
  const Union: any = t.union(
    ...(["add", "mul", "sub"].map((op) => makeClass(op, { ...sides(() => Union), op: t.literal(op) })) as [
      any,
    ]),
    Number,
  );
  const Tagged: any = t.union(
    t.tagged(
      "op",
      Object.fromEntries(
        ["add", "mul", "sub"].map((op) => [
          op,
          makeClass(
            op,
            sides(() => Tagged),
          ),
        ]),
      ),
    ),
    Number,
  );

  it.each([Union, Tagged])("a recursive union whose tag comes last takes linear work: %#", (type) => {
    let reads = 0;
    const nest = (left) => ({
      get left() {
        return (reads++, left);
      },
      op: "sub",
    });
    expect(compile(jsonSchema(type, { target }), target)(Array.from({ length: 12 }).reduce(nest, 1))).toBe(
      true,
    );
    expect(reads).toBeLessThan(12 * 10);
  });
});
