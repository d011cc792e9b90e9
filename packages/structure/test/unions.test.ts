import { DefinitionError, field, frozen, makeClass, t } from "@attrs/kernel";
import { createCodec, structure, unstructure } from "@attrs/structure";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { issues, refusals, roundTrip } from "./support";

const orders = (items: any[]): any[][] =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

/** What the union makes of the data, which must be the same in every order of its members. */
function outcome(members: any[], data: unknown): string {
  const results = orders(members).map((order) => {
    const type = t.union(...(order as [any]));
    return issues(data, type).join("; ") || (structure(data, type) as object).constructor.name;
  });
  expect(new Set(results).size).toBe(1);
  return results[0]!;
}

const tagged = (name: string, tags: object) => makeClass(name, tags as any);

describe("literal tags", () => {
  class Cat extends frozen({ kind: field(t.literal("cat"), { default: "cat" }), lives: Number }) {}
  class Dog extends frozen({ kind: t.literal("dog", "puppy"), name: String }) {}

  it("pick the member, whose own problems are then reported", () => {
    expect(outcome([Cat, Dog], { kind: "puppy", name: "a", lives: 1 })).toBe("Dog");
    expect(outcome([Cat, Dog], { kind: "cat", name: "a" })).toBe("lives is required");
    expect(issues({ kind: "cow" }, t.union(Cat, Dog))).toEqual([
      'kind must be "cat", "dog" or "puppy" (got "cow")',
    ]);
  });

  it("may be absent where one member has a default", () => {
    expect(outcome([Cat, Dog], { lives: 1 })).toBe("Cat");
    expect(outcome([Dog, tagged("Cow", { kind: t.literal("cow") })], {})).toBe("kind is required");
  });

  it("work in stages, and beside untagged members", () => {
    const members = [
      tagged("A1", { type: t.literal("a"), version: t.literal(1) }),
      tagged("A2", { type: t.literal("a"), version: t.literal(2) }),
      tagged("B", { type: t.literal("b") }),
      tagged("Rest", {}),
    ];
    const inputs = [{ type: "a", version: 2 }, { type: "b" }, {}];
    expect(inputs.map((data) => outcome(members, data))).toEqual(["A2", "B", "Rest"]);
  });

  it("may be constants that are no arguments", () => {
    const [On, Off] = ["on", "off"].map((is) =>
      tagged(is, { is: field(t.literal(is), { init: false, default: is }) }),
    );
    expect(unstructure(new Off!({}))).toEqual({ is: "off" });
    expect(outcome([On, Off], { is: "off" })).toBe("off");
    expect(issues({ is: "off" }, On)).toEqual(['is must be "on" (got "off")']);
  });

  it("owe nothing to class names, which a minifier may make alike", () => {
    const [First, Second] = ["First", "Second"].map(
      (name) => class t_ extends frozen({ is: t.literal(name) }, { name }) {},
    );
    expect(String(roundTrip(new Second!({ is: "Second" }), t.union(First!, Second!)))).toBe(
      'Second(is="Second")',
    );
    expect(() => structure({}, First!)).toThrow("First.is is required");
  });

  it("follow rename and coerce, and survive omitDefaults", () => {
    const V1 = tagged("V1", { apiVersion: field(t.literal(0, 1), { default: 1 }) });
    const V2 = tagged("V2", { apiVersion: field(t.literal(2, 3), { default: 2 }) });
    const type = t.union(V1, V2);
    expect(structure({ api_version: " 2" }, type, { rename: "snake_case", coerce: true })).toBeInstanceOf(V2);
    expect(unstructure(new V2({}), type, { omitDefaults: true })).toEqual({ apiVersion: 2 });
  });
});

describe("required keys", () => {
  class Circle extends frozen({ radius: Number }) {}
  class Rect extends frozen({ width: Number, height: Number }) {}
  class Box extends frozen({ depth: Number }, { extends: Rect }) {}
  class Dot extends frozen({ label: t.optional(String) }) {}

  it("pick the member, with one that has none as the fallback", () => {
    const inputs = [
      { radius: 1 },
      { width: 1, height: 1 },
      { width: 1, height: 1, depth: 1 },
      {},
      { width: 1 },
    ];
    expect(inputs.map((data) => outcome([Circle, Rect, Box, Dot], data))).toEqual([
      "Circle",
      "Rect",
      "Box",
      "Dot",
      "height is required",
    ]);
  });

  it("refuse data that points to two members, or to none", () => {
    expect(outcome([Circle, Rect], { radius: 1, width: 1, height: 1 })).toBe(
      "is ambiguous: it could be Circle or Rect (got an object)",
    );
    expect(outcome([Circle, Rect], {})).toBe('must have the key "radius" (Circle) or "width" (Rect)');
  });

  it("write an instance as its nearest member", () => {
    const box = new Box({ width: 1, height: 1, depth: 1 });
    expect(roundTrip(box, t.union(Rect, Box))).toStrictEqual(box);
  });

  it("leave a record the rest, and refuse to write one that would pass for a class", () => {
    const type = t.union(t.record(Number), Circle);
    expect(structure({ a: 1 }, type)).toStrictEqual({ a: 1 });
    expect(refusals(() => unstructure({ radius: 1 }, type))).toEqual([
      "would be read back as Circle (got an object)",
    ]);
  });

  it("make an ambiguous union an error, whatever the data", () => {
    const Disc = makeClass("Disc", { radius: Number, hole: t.optional(Number) });
    const Drawing = makeClass("Drawing", { shape: t.optional(t.union(Disc, Circle)) });
    for (let attempt = 0; attempt < 2; attempt++) {
      expect(() => structure({}, Drawing)).toThrow(DefinitionError);
      expect(() => structure({}, Drawing)).toThrow("Drawing.shape is an ambiguous union of Circle, Disc");
    }
  });
});

describe("other members", () => {
  it("go by the kind of data", () => {
    const type = t.nullable(t.union(String, Number, t.array(Number), t.literal(true)));
    for (const data of ["a", 1, [1], true, null]) expect(structure(data, type)).toEqual(data);
    expect(issues(false, type)).toEqual(["must be a string, a number, an array, true or null (got false)"]);
    expect(issues(["a"], type)).toEqual(['[0] must be a number (got "a")']);
  });

  it("give text to the narrowest, and refuse to write a string that it would take", () => {
    const type = t.union(String, Date, BigInt);
    for (const value of ["hello", "007", new Date(0), 7n]) expect(roundTrip(value, type)).toEqual(value);
    expect(refusals(() => unstructure(["7", new Date(0).toISOString()], t.array(type)))).toEqual([
      '[0] would be read back as bigint (got "7")',
      '[1] would be read back as date (got "1970-01-01T00:00:00.000Z")',
    ]);
    expect(refusals(() => unstructure(5n, t.literal("5", 5n)))).toEqual([
      'would be read back as "5" (got 5n)',
    ]);
  });

  it("tell lists apart by their items", () => {
    const type = t.union(t.array(String), t.array(Number), t.set(Boolean), t.tuple(t.literal("at"), Number));
    for (const value of [["a"], [1], [], new Set([true]), ["at", 1]])
      expect(roundTrip(value, type)).toEqual(value);
    expect(refusals(() => unstructure(new Set(), type))).toEqual([
      "would be read back as array(string) (got an instance of Set)",
    ]);
    expect(outcome([t.array(Number), t.set(Number)], [1])).toBe(
      "is ambiguous: it could be array(number) or set(number) (got an array)",
    );
  });

  it("try schemas last, and demand that just one agrees", () => {
    const [short, shouted] = [z.string().max(2), z.string().regex(/!/).toUpperCase()].map((each) =>
      t.schema(each),
    );
    expect(["ab", "abc!", 1].map((data) => structure(data, t.union(short!, shouted!, Number)))).toEqual([
      "ab",
      "ABC!",
      1,
    ]);
    expect(outcome([short, shouted], "a!")).toContain("is ambiguous");
  });

  it("may contain themselves", () => {
    const Tree: any = t.union(
      Number,
      t.lazy(() => Tree),
      t.array(t.lazy(() => Tree)),
      t.record(t.lazy(() => Tree)),
    );
    expect(roundTrip([1, { a: [[2]] }], Tree)).toEqual([1, { a: [[2]] }]);
    expect(issues([{ a: ["x"] }], Tree)).toEqual([
      '[0].a[0] must be a number, an array or an object (got "x")',
    ]);
  });
});

describe("a known tag beside a member that would take anything", () => {
  const Refund = makeClass("Refund", { type: t.literal("refund"), amount: Number });
  const Paid = makeClass("Paid", { type: t.literal("paid"), at: Number });
  const Other = makeClass("Other", { type: String });
  const Hooked = makeClass("Hooked", { data: t.of() });
  const codec = createCodec().register(Hooked, { structure: (data) => new Hooked({ data }) });

  it.each([
    ["a class", Other],
    ["a record", t.record(t.of())],
    ["t.of", t.of()],
    ["a schema", t.schema(z.looseObject({ type: z.string() }))],
    ["a registered type", Hooked],
  ])("decides, and an unknown one goes to %s", (_, fallback: any) => {
    const Event = t.union(Refund, Paid, fallback);
    expect(codec.safeStructure({ type: "refund" }, Event).issues).toEqual([
      { path: ["amount"], message: "is required" },
    ]);
    expect(codec.structure({ type: "refund", amount: 5 }, Event)).toBeInstanceOf(Refund);
    const dispute = codec.structure({ type: "dispute", amount: 5 }, Event);
    expect([dispute instanceof Refund, JSON.stringify(dispute).includes("dispute")]).toEqual([false, true]);
  });
});

it("tells classes apart by the type at a key that they share", () => {
  const [Count, Label] = [makeClass("Count", { v: Number }), makeClass("Label", { v: String })];
  const Either = t.array(t.union(Count, Label));
  expect(roundTrip(structure([{ v: 1 }, { v: "1" }], Either), Either).map(String)).toEqual([
    "Count(v=1)",
    'Label(v="1")',
  ]);
  expect(issues([{ v: true }], Either)).toEqual(["[0].v must be a number or a string (got true)"]);
});
