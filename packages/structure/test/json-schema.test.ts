import { DefinitionError, field, frozen, makeClass, t } from "@attrs/kernel";
import { jsonSchema, safeStructure, schema, unstructure } from "@attrs/structure";
import { ge, lt, matches, maxLen, minLen, not, oneOf, or } from "@attrs/validators";
import Ajv07 from "ajv";
import addFormats from "ajv-formats";
import Ajv2020 from "ajv/dist/2020";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { mutate, samples } from "./arbitraries";
import { isCompiled } from "./support";

const $schema = "https://json-schema.org/draft/2020-12/schema";
class Tag extends frozen({
  label: field(String, { validator: [minLen(1), maxLen(8), matches(/[a-z]+/)] }),
}) {}
class Post extends frozen({
  viewCount: field(Number, { default: 0, validator: [ge(0), lt(1e6)] }),
  state: field(String, { validator: oneOf(["draft", "live"]) }),
  token: field(String, { default: "secret", repr: false }),
  postedAt: t.nullable(Date),
  tags: t.set(Tag),
  reply: t.optional(t.lazy(() => Post)),
}) {}

describe("jsonSchema", () => {
  it("describes a class, its rules and its defaults, but no hidden one", () => {
    expect(jsonSchema(Post, { rename: "snake_case", forbidExtraKeys: true })).toStrictEqual({
      $schema,
      title: "Post",
      type: "object",
      properties: {
        view_count: { type: "number", minimum: 0, exclusiveMaximum: 1e6, default: 0 },
        state: { type: "string", enum: ["draft", "live"] },
        token: { type: "string" },
        posted_at: { anyOf: [{ type: "string", format: "date-time" }, { type: "null" }] },
        tags: { type: "array", items: { $ref: "#/$defs/Tag" } },
        reply: { $ref: "#" },
      },
      required: ["state", "posted_at", "tags"],
      additionalProperties: false,
      $defs: {
        Tag: {
          title: "Tag",
          type: "object",
          properties: { label: { type: "string", minLength: 1, maxLength: 8, pattern: "^(?:[a-z]+)$" } },
          required: ["label"],
          additionalProperties: false,
        },
      },
    });
  });

  it("leaves out a rule that it cannot say exactly, also inside another", () => {
    const custom = (text: string) => text === "x";
    const validator = [custom, matches(/a/i), ge("a"), or(minLen(3), custom), not(matches(/a/i))];
    expect(jsonSchema(makeClass("Odd", { text: field(String, { validator }) })).properties).toEqual({
      text: { type: "string" },
    });
  });

  it("keeps classes of one name apart", () => {
    const [a, b] = [makeClass("a/b", { x: Number }), makeClass("a/b", { y: Number })];
    expect(jsonSchema(t.tuple(a, b, a)).prefixItems).toEqual(
      ["a_b", "a_b2", "a_b"].map((name) => ({ $ref: `#/$defs/${name}` })),
    );
  });

  it("names the field whose class has no wire form", () => {
    expect(() => jsonSchema(makeClass("Link", { url: RegExp }))).toThrow(
      "Link.url: RegExp has no JSON Schema: register it",
    );
  });
});

// Ajv compiles its validators, so it cannot run where evaluation is forbidden.
describe.runIf(isCompiled)("Ajv", () => {
  // `ownProperties`, or Ajv would find a "toString" in every object. It checks each schema against the meta-schema.
  const settings = { strict: true, strictTypes: false, ownProperties: true };
  const compile = (document: object, Ajv: any = Ajv2020) =>
    addFormats(new Ajv({ ...settings, validateSchema: false })).compile(document);
  const metaSchemas = { "draft-2020-12": new Ajv2020(), "draft-07": new Ajv07() };

  it.each([
    ["draft-2020-12", Ajv2020, 300],
    ["draft-07", Ajv07, 60],
  ] as const)("agrees with structure on random types and data in %s", (target, Ajv, runs) => {
    const verdicts = { true: 0, false: 0 };
    const numRuns = Number(process.env.RUNS ?? runs);
    fc.assert(
      fc.property(
        samples({ ruled: true }),
        fc.boolean(),
        fc.gen(),
        ({ type, values }, forbidExtraKeys, draw) => {
          let document, inputs;
          try {
            document = schema(type, { forbidExtraKeys })["~standard"].jsonSchema.input({ target });
            inputs = [1, 2, 3].map(() =>
              unstructure(
                draw(() => values),
                type,
              ),
            );
          } catch (error) {
            fc.pre(!/ambiguous union|would be read back/.test(String(error)));
            throw error;
          }
          expect(metaSchemas[target].validateSchema(document)).toBe(true);
          const validate = compile(document, Ajv);
          for (const data of inputs.flatMap((input) => [input, mutate(input, draw), mutate(input, draw)])) {
            const found = safeStructure(data, type, { forbidExtraKeys }).issues ?? [];
            // JSON Schema cannot demand that the first items of pairs differ.
            if (found.some(({ message }) => message.startsWith("repeats an earlier key"))) continue;
            // Nor does `anyOf` mind an object that fits two members by the types of its keys.
            if (found.some(({ message }) => message.startsWith("is ambiguous")) && validate(data)) continue;
            expect(validate(data), JSON.stringify({ data, found, document })).toBe(!found.length);
            verdicts[`${!found.length}`]++;
          }
        },
      ),
      { numRuns, endOnFailure: true },
    );
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(numRuns * 2);
  });

  it("follows recursive descriptors and another library's recursive schema", () => {
    const Nested: any = t.array(
      t.union(
        Number,
        t.lazy(() => Nested),
      ),
    );
    const Folder: any = z.object({
      name: z.string(),
      get children() {
        return z.array(Folder);
      },
    });
    const validate = compile(jsonSchema(makeClass("Both", { nested: Nested, folder: t.schema(Folder) })));
    const folder = { name: "a", children: [{ name: "b", children: [] }] };
    expect(validate({ nested: [1, [[2]]], folder })).toBe(true);
    expect(validate({ nested: [1, [["2"]]], folder })).toBe(false);
    expect(validate({ nested: [], folder: { name: "a", children: [{ name: 1, children: [] }] } })).toBe(
      false,
    );
    expect([[[1]], [["1"]]].map((data) => compile(jsonSchema(Nested))(data))).toEqual([true, false]);
  });
});

it("refuses a target that it does not write", () => {
  expect(() => schema(Tag)["~standard"].jsonSchema.output({ target: "draft-04" })).toThrow(DefinitionError);
});
