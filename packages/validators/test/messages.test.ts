import { field, makeClass, t, ValidationError } from "@attrs/kernel";
import { jsonSchema, safeStructure } from "@attrs/structure";
import * as V from "@attrs/validators";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";

function errorOf(validator: any, x: unknown, options = {}): ValidationError {
  try {
    new (makeClass("Box", { x: field({ validator, ...options }) }))({ x });
  } catch (error) {
    return error as ValidationError;
  }
  throw new Error("The value passed");
}

const adult = V.withMessage(V.ge(18), "Adults only");
const throwing = () => {
  throw new Error("no");
};

describe("withMessage", () => {
  test.each<[any, unknown, unknown[]]>([
    [adult, 1, []],
    [V.withMessage([V.ge(0), V.ge(18)], "Adults only"), 1, []],
    [V.withMessage(throwing, "Adults only"), 1, []],
    [V.withMessage(V.standard(z.number().min(18).int()), "Adults only"), 1.5, []],
    [V.withMessage(V.or(V.ge(18), V.lt(0)), "Adults only"), 1, []],
    [V.withMessage(V.withMessage(V.ge(18), "No"), "Adults only"), 1, []],
    [V.withMessage(V.deepIterable(V.ge(18)), "Adults only"), [20, 1], [1]],
    [V.and(V.ge(0), adult), 1, []],
    [V.optional(adult), 1, []],
    [V.or(adult), 1, []],
    [V.or(adult, V.withMessage(V.lt(0), "Adults only")), 1, []],
    [V.deepIterable(V.optional(adult)), [null, 1], [1]],
    [V.deepMapping(adult), new Map([[1, 0]]), [1]],
    [V.deepMapping(undefined, V.withMessage(throwing, "Adults only")), { a: 1 }, ["a"]],
  ])("is the whole message (%#)", (validator, value, path) => {
    expect(errorOf(validator, value).issues).toMatchObject([
      { path: ["x", ...path], message: "Adults only" },
    ]);
    expect(errorOf(validator, value, { repr: false }).issues).toMatchObject([{ message: "Adults only" }]);
  });

  test("passes and fails as its validator does", () => {
    const Box = makeClass("Box", { a: field({ validator: adult }), b: field({ validator: V.not(adult) }) });
    expect(new Box({ a: 18, b: 17 })).toBeInstanceOf(Box);
    expect(errorOf(V.withMessage((async () => true) as any, "No"), 1).message).toMatch("returned a Promise");
  });

  test("leaves the other alternatives their words", () => {
    expect(errorOf(V.or(adult, V.lt(0)), 1).message).toBe("Box.x Adults only or must be < 0 (got 1)");
  });

  test("reaches structure's issues and JSON Schema", () => {
    const Box = makeClass("Box", { x: field(Number, { validator: adult }) });
    expect(safeStructure({ x: 1 }, Box).issues).toMatchObject([{ path: ["x"], message: "Adults only" }]);
    expect(jsonSchema(Box)).toMatchObject({ properties: { x: { minimum: 18 } } });
  });

  test("refuses bad arguments", () => {
    expect(() => V.withMessage(V.ge(0), undefined as any)).toThrow("takes a validator and its message");
    expect(() => V.withMessage("No" as any, "No")).toThrow("takes validator functions");
  });
});

test.each<[any, unknown, string, string | undefined]>([
  [V.ge(0), -1, "validator", "ge"],
  [adult, 1, "validator", "ge"],
  [V.and(V.ge(0), V.lt(5)), 9, "validator", "lt"],
  [V.and(V.or(V.ge(5), V.lt(0))), 1, "validator", "or"],
  [V.optional(V.not(V.ge(0))), 1, "validator", "not"],
  [V.deepIterable(V.minLen(1)), [""], "validator", "minLen"],
  [V.and(V.deepIterable(V.minLen(1))), 1, "validator", "deepIterable"],
  [V.and(V.standard(z.string())), 1, "validator", "standard"],
  [V.and(throwing), 1, "validator", undefined],
  [V.and(V.instanceOf(String)), 1, "type", undefined],
])("a problem names the rule that failed (%#)", (validator, value, code, kind) => {
  const [problem] = errorOf(validator, value).problems;
  expect([problem!.code, problem!.rule?.kind]).toEqual([code, kind]);
});

test("checkTypes tells a wrong type from a broken rule", () => {
  const Box = makeClass("Box", { x: t.array(t.refine(Number, V.ge(0))) }, { plugins: [V.checkTypes()] });
  const withProblem = (problem: object) =>
    expect.objectContaining({ problems: [expect.objectContaining(problem)] });
  expect(() => new Box({ x: ["a" as any] })).toThrow(withProblem({ code: "type" }));
  expect(() => new Box({ x: [-1] })).toThrow(
    withProblem({ code: "validator", rule: { kind: "ge", bound: 0 } }),
  );
});

test("a schema's path ends where it has no key", () => {
  const validator = V.standard(v.object({ tags: v.set(v.string()) }));
  expect(errorOf(validator, { tags: new Set([1]) }).issues).toMatchObject([{ path: ["x", "tags"] }]);
});
