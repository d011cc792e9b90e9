import * as decorators from "@attrs/decorators";
import { field, frozen, init, makeClass, t, ValidationError } from "@attrs/kernel";
import { checkTypes, disabled, ge, matches, minLen, misfits, rulesOf, standard } from "@attrs/validators";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { caught } from "./try-value";

const plugins = [checkTypes()];

const forms = {
  plain: (type: any) => makeClass("Box", { x: type }, { plugins }),
  decorated(type: any) {
    @decorators.frozen({ plugins })
    class Box {
      @decorators.field(type) x: any;
      constructor(args: object) {
        init(this, args, Box);
      }
    }
    return Box;
  },
};

class Cat extends frozen({ lives: Number }) {}
class Dog extends frozen({}) {}
const cat = new Cat({ lives: 9 });
const word = t.refine(String, matches(/[a-z]+/));
const epoch = t.codec(Number, Date, { read: (n) => new Date(n), write: Number });

describe.each(Object.entries(forms))("in a %s class", (_, declare) => {
  test.each([
    [t.int, -(2 ** 53) + 1, 1.5, "x must be of type integer (got 1.5)"],
    [t.int, 0, 2 ** 53, "x must be of type integer (got 9007199254740992)"],
    [word, "a", 1, "x must be of type string (got 1)"],
    [t.array(word), ["a"], ["a", "B"], 'x[1] must match /[a-z]+/ (got "B")'],
    [t.refine(t.array(word), minLen(1)), ["a"], [], "x must have length >= 1 (got [])"],
    [t.refine(t.refine(t.int, ge(0)), [ge(5)]), 5, -1, "x must be >= 0 (got -1)"],
    [t.array(t.refine(t.optional(Number), ge(0))), [undefined], [-1], "x[0] must be >= 0 (got -1)"],
    [t.array(t.refine(t.of<any>(), ge(0))), [0], [undefined], "x[0] must be >= 0 (got undefined)"],
    [t.nullable(word), null, "B", 'x must match /[a-z]+/ (got "B")'],
    [t.readonly(t.array(Cat)), [cat], [1], "x[0] must be of type Cat (got 1)"],
    [t.map(word, Cat), new Map(), new Map([["B", cat]]), 'x.B has a key that must match /[a-z]+/ (got "B")'],
    [t.record(word, Cat), { a: cat }, { B: cat }, 'x.B has a key that must match /[a-z]+/ (got "B")'],
    [t.record(word, Cat), {}, { 1: cat }, 'x["1"] has a key that must match /[a-z]+/ (got "1")'],
    [
      t.record(t.literal("a", 1), Cat),
      { 1: cat },
      { b: cat },
      'x.b has a key that must be of type "a" | 1 (got "b")',
    ],
    [
      t.record(Number, Cat),
      { [-1.5]: cat },
      { "01": cat },
      'x["01"] has a key that must be of type number (got "01")',
    ],
    [
      t.record(t.refine(t.int, ge(1)), Cat),
      { 1: cat },
      { 0: cat },
      'x["0"] has a key that must be >= 1 (got 0)',
    ],
    [
      t.object({ a: Cat, b: t.optional(Cat) }),
      { a: cat, z: 1 },
      { b: cat },
      "x.a must be of type Cat (got undefined)",
    ],
    [
      t.object({ lives: Number }),
      { lives: 1 },
      cat,
      "x must be of type { lives: number } (got Cat(lives=9))",
    ],
    [
      t.object({ toString: t.optional(Cat) }),
      {},
      { toString: 1 },
      "x.toString must be of type Cat | undefined (got 1)",
    ],
    [
      t.tagged("kind", { cat: Cat }, { otherwise: t.lazy(() => Dog) }),
      new Dog(),
      1,
      "x must be of type Cat | Dog (got 1)",
    ],
    [t.firstOf(t.int, t.array(word)), 1, ["B"], 'x[0] must match /[a-z]+/ (got "B")'],
    [t.array(epoch), [new Date()], [0], "x[0] must be of type Date (got 0)"],
  ])("tells a value from a misfit (%#)", (type, good, bad, message) => {
    const Box: any = declare(type);
    expect(new Box({ x: good }).x).toBe(good);
    expect(caught(() => new Box({ x: bad }))?.message).toBe(`Box.${message}`);
  });
});

test("the new kinds are inert without checkTypes(), and while validators are off", () => {
  expect(new (makeClass("Box", { x: word }))({ x: "B" }).x).toBe("B");
  expect(disabled(() => new (forms.plain(word))({ x: "B" })).x).toBe("B");
});

test("a rule gets the field and the instance, and may throw", () => {
  const below = (n: number, { name }: any, self: any) => {
    if (n > self.max) throw new Error(`too large for ${name}`);
  };
  const Box = makeClass("Box", { max: Number, x: t.array(t.refine(Number, below)) }, { plugins });
  expect(() => new Box({ max: 1, x: [1, 2] })).toThrow("Box.x[1] is invalid: too large for x (got 2)");
});

test.each([async () => true, standard(z.string().refine(async () => true))])(
  "an async rule fails (%#)",
  (rule: any) => {
    expect(() => new (forms.plain(t.refine(String, rule)))({ x: "a" })).toThrow("returned a Promise");
  },
);

test.each([
  [t.record(word, Number), { HUNTER2: 1 }],
  [t.record(t.int, Number), { HUNTER2: 1 }],
  [t.object({ a: t.record(word) }), { a: { HUNTER2: "HUNTER2" } }],
  [t.firstOf(t.object({ a: Number }), t.record(Number)), { a: "HUNTER2" }],
  [t.set(t.refine(String, standard(z.string().refine(() => false, "HUNTER2")))), new Set(["HUNTER2"])],
  [
    t.refine(String, (text) => {
      throw new ValidationError([{ message: "is bad", got: text }]);
    }),
    "HUNTER2",
  ],
])("a hidden field's value stays out of the error (%#)", (type, x) => {
  const error = caught(() => new (forms.plain(field(type, { repr: false })))({ x }));
  expect(error).toBeInstanceOf(ValidationError);
  expect(inspect(error, { depth: 9, showHidden: true })).not.toContain("HUNTER2");
});

describe("overlapping members look at each part a bounded number of times", () => {
  const levels = 40;
  const nest = (core: unknown) => Array.from({ length: levels }).reduce((inner) => ({ inner, b: 1 }), core);
  const either = (inner: any) => t.firstOf(t.object({ inner, a: Number }), t.object({ inner, b: Number }));
  let looks = 0;
  const core = t.refine(Number, () => ++looks < 100);
  const recursive: any = t.lazy(() => t.firstOf(core, either(recursive)));

  test.each([
    ["recursive", recursive],
    ["spelt out", Array.from({ length: levels }).reduce(either, core)],
  ])("%s", (_, type) => {
    looks = 0;
    const Box = forms.plain(type);
    expect(caught(() => new Box({ x: nest(1) }))).toBeUndefined();
    expect(looks).toBeLessThan(5);
    expect(() => new Box({ x: nest("a") })).toThrow("Box.x must be of type");
  });
});

test("a loop through the new kinds is an error", () => {
  const loop: any = t.lazy(() =>
    t.tagged("kind", { cat: Cat }, { otherwise: t.firstOf(t.refine(loop, Boolean)) }),
  );
  expect(() => misfits(loop, 1)).toThrow("t.lazy() leads back to itself");
});

describe("misfits", () => {
  const type = t.object({ tags: t.array(word), scores: t.map(String, Number) });
  const value = { tags: ["A", 1], scores: new Map([["x", NaN]]) };
  const paths = (options = {}) =>
    misfits(type, value, options).map(({ steps }) => steps.map(({ key }) => key).join());

  test("finds as many as it is asked for", () => {
    expect(paths()).toEqual(["tags,0"]);
    expect(paths({ max: 9 })).toEqual(["tags,0", "tags,1"]);
    expect(paths({ max: 9, strict: true })).toEqual(["tags,0", "tags,1", "scores,x"]);
    expect(paths({ max: 2, strict: true })).toEqual(["tags,0", "tags,1"]);
    expect(paths({ reach: 2 })).toEqual([]);
  });

  test("says what each is, and which rule it broke", () => {
    const [broken, alien] = misfits(type, value, { max: 2 });
    expect(broken).toMatchObject({
      value: "A",
      problems: [{ code: "validator", rule: { kind: "matches" } }],
    });
    expect(alien).toMatchObject({ type: String, value: 1, problems: undefined });
  });

  test("asks a judge about instances and schemas", () => {
    const judge = (_: unknown, each: unknown) => (each === cat ? [{ message: "is asleep" }] : undefined);
    const found = misfits(t.tuple(t.schema(z.never()), Date, Cat), [1, new Date(), cat], { judge, max: 9 });
    expect(found).toMatchObject([{ value: cat, problems: [{ message: "is asleep" }] }]);
  });

  test("rulesOf runs the rules alone", () => {
    const rules = rulesOf(t.refine(t.int, ge(0)) as any);
    expect(rules(0.5)).toBeUndefined();
    expect(rules(-1)).toMatchObject([{ message: "must be >= 0" }]);
  });
});
