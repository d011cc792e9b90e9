import { field, frozen, makeClass, t, ValidationError } from "@attrs/kernel";
import { createCodec, safeStructure, schema, structure } from "@attrs/structure";
import { ge, withMessage } from "@attrs/validators";
import * as v from "valibot";
import { expect, it } from "vitest";
import { caught, issues } from "./support";

class Line extends frozen({ sku: String, qty: field(t.int, { validator: ge(1) }) }) {}

it("formatIssue words each issue, from its code and its rule", () => {
  const formatIssue = ({ code, rule }: any) => (code === "required" ? "fehlt" : `mindestens ${rule.bound}`);
  expect(issues({ qty: 0 }, Line, { formatIssue })).toEqual(["sku fehlt", "qty mindestens 1"]);
  expect(caught(() => createCodec({ formatIssue }).structure({ qty: 1 }, Line)).message).toBe(
    "Line.sku fehlt",
  );
});

it("formatIssue may add members, which reach a framework", () => {
  const { issues } = schema(Line, { formatIssue: ({ code }) => ({ code }) })["~standard"].validate({
    qty: 1,
  });
  expect(issues).toEqual([{ path: ["sku"], message: "is required", code: "required" }]);
});

it.each([
  ["required", {}, t.object({ a: Number })],
  ["type", "1", Number],
  ["choice", "c", t.literal("a", "b")],
  ["format", "example.com", URL],
  ["length", [], t.tuple(Number)],
  ["unknownKey", { sku: "a", qty: 1, x: 1 }, Line],
  [
    "repeatedKey",
    [
      [1, 1],
      [1, 1],
    ],
    t.map(Number, Number),
  ],
  ["ambiguous", { a: 1, b: 1 }, t.union(t.object({ a: Number }), t.object({ b: Number }))],
  ["schema", 1, t.schema(v.string())],
  ["hook", "{", t.codec(String, Object, { read: JSON.parse, write: JSON.stringify })],
  ["validator", { sku: "a", qty: 0 }, Line],
  ["converter", { a: "{" }, makeClass("M", { a: field({ converter: JSON.parse }) })],
])("a problem has the code %s", (code, data, type: any) => {
  const error = caught(() => structure(data, type, { forbidExtraKeys: true }));
  expect([error instanceof ValidationError, error.problems[0].code, "code" in error.issues[0]]).toEqual([
    true,
    code,
    false,
  ]);
});

it("withMessage is the whole message", () => {
  const Age = t.array(t.refine(Number, withMessage(ge(13), "Too young")));
  expect(safeStructure([1], Age).issues).toEqual([{ path: [0], message: "Too young" }]);
});

it("a missing key points to one that is spelt otherwise", () => {
  expect(issues({ sku: "a", Qty: "5" }, Line)).toEqual([
    'qty is required: the data has "Qty", which looseKeys would match',
  ]);
});

it("an issue inside Valibot's Set has a path of keys", () => {
  const Tags = t.schema(v.set(v.string()));
  expect(schema(Tags)["~standard"].validate(new Set(["a", 1])).issues![0]!.path).toEqual([1]);
});
