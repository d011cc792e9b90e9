import { DefinitionError, field, frozen, LimitError, makeClass, t } from "@attrs/kernel";
import { createCodec, safeStructure, type Codec } from "@attrs/structure";
import { describe, expect, it } from "vitest";
import { refusals } from "./support";

const urlHooks = {
  structure: (data: unknown) => new URL(data as string),
  unstructure: (url: URL) => url.href,
  jsonSchema: { type: "string", format: "uri" },
};
const secondsHooks = {
  structure: (data: unknown) => new Date(Number(data) * 1000),
  unstructure: (date: Date) => +date / 1000,
};

class Link extends frozen({ homePage: URL, seen: t.array(t.nullable(Date)) }) {}
const link = new Link({ homePage: new URL("a:b"), seen: [new Date(5000), null] });
const data = { home_page: "a:b", seen: [5, null] };

describe("createCodec", () => {
  it("presets options, which a call may overrule", () => {
    const { structure } = createCodec({ coerce: true });
    expect(structure("1", Number)).toBe(1);
    expect(structure("1", Number, { forbidExtraKeys: true })).toBe(1);
    expect(() => structure("1", Number, { coerce: false })).toThrow("must be a number");
  });

  it("applies hooks in any order of registering and using", () => {
    const steps: ((codec: Codec) => unknown)[] = [
      (codec) => codec.register(URL, urlHooks),
      (codec) => codec.register(Date, secondsHooks),
      (codec) => codec.safeStructure(data, Link),
    ];
    for (const order of ["012", "102", "201", "120"]) {
      const codec = createCodec({ rename: "snake_case" });
      const early = codec.schema(Link);
      for (const step of order) steps[+step]!(codec);
      expect(codec.structure(data, Link)).toStrictEqual(link);
      expect(early["~standard"].validate(data)).toEqual({ value: link });
      expect(codec.unstructure(link)).toEqual(data);
    }
  });

  it("keeps its hooks to itself", () => {
    createCodec().register(Date, secondsHooks);
    expect(
      [safeStructure(5, Date), createCodec().safeStructure(5, Date)].map(({ issues }) => issues?.length),
    ).toEqual([1, 1]);
  });

  it("takes one descriptor, and leaves a missing half built in", () => {
    const Csv = t.array(String);
    const codec = createCodec().register(Csv, { structure: (text) => String(text).split(",") });
    const Row = makeClass("Row", { a: t.optional(Csv), b: t.array(String) });
    expect(codec.unstructure(codec.structure({ a: "x,y", b: [] }, Row))).toEqual({ a: ["x", "y"], b: [] });
    expect(codec.safeStructure({ b: "x,y" }, Row).issues).toHaveLength(1);
  });

  it("uses hooks for values without a type, before a converter, and in unions", () => {
    const codec = createCodec().register(URL, urlHooks);
    const url = new (class extends URL {})("a:b");
    expect(codec.unstructure([url])).toEqual(["a:b"]);
    const Host = makeClass("Host", { url: field(URL, { converter: (given: URL) => new URL(given.origin) }) });
    expect(codec.structure({ url: "https://a.example/b" }, Host).url.href).toBe("https://a.example/");
    expect(codec.structure(["a:b", 1], t.array(t.union(Number, URL))).map(String)).toEqual(["a:b", "1"]);
    expect(codec.unstructure(url, t.union(Number, URL))).toBe("a:b");
    expect(() => codec.unstructure(url, t.union(String, URL))).toThrow("would be read back as string");
  });

  it("reports what a hook throws or wrongly returns, at its path", () => {
    const codec = createCodec()
      .register(URL, { structure: urlHooks.structure, unstructure: (url) => ({ url }) })
      .register(Date, { structure: (() => "soon") as never, unstructure() {} });
    expect(refusals(() => codec.structure({ homePage: "?", seen: [1] }, Link))).toEqual([
      expect.stringMatching(/^homePage is invalid: Invalid URL/),
      'seen[0] must be a Date (got "soon")',
    ]);
    expect(refusals(() => codec.unstructure(link))).toEqual([
      expect.stringMatching(/^homePage.url must be JSON data/),
      expect.stringMatching(/^seen\[0\] has an unstructure hook that returned nothing/),
    ]);
  });

  it("lets a hook call the codec, with whole paths and one limit on depth", () => {
    class Bag {
      constructor(readonly items: unknown[]) {}
    }
    const Items = t.array(Bag);
    const codec: Codec = createCodec().register(Bag, {
      structure: (items) => new Bag(codec.structure(items, Items)),
    });
    expect(refusals(() => codec.structure([[], [1]], Bag))).toEqual(["[1][0] must be an array (got 1)"]);
    expect(() => codec.structure(JSON.parse("[".repeat(5000) + "]".repeat(5000)), Bag)).toThrow(LimitError);
    expect(codec.structure([[]], Bag)).toEqual(new Bag([new Bag([])]));
  });

  it("puts a hook's schema into jsonSchema", () => {
    const codec = createCodec().register(URL, urlHooks).register(Date, secondsHooks);
    expect(codec.jsonSchema(Link)).toMatchObject({
      properties: { homePage: { $ref: "#/$defs/URL" } },
      $defs: { URL: urlHooks.jsonSchema },
    });
  });

  it.each([
    [urlHooks, "register(URL) has been called already"],
    [{}, "takes a structure hook, an unstructure hook or both"],
    [{ structure: 1 }, "has a bad option structure: expected function (got 1)"],
    [{ structur() {} }, 'unknown option "structur" (did you mean "structure"?)'],
    [() => {}, "takes { structure, unstructure }"],
  ])("refuses bad hooks (%#)", (hooks: any, message) => {
    const run = () => createCodec().register(URL, urlHooks).register(URL, hooks);
    expect(run).toThrow(DefinitionError);
    expect(run).toThrow(message);
  });
});

it("a hook gets the built-in behaviour, which is how stored data migrates", () => {
  class Person extends frozen({ first: String, born: Date }) {}
  const codec = createCodec().register(Person, {
    structure: (data: any, next) => next(data.version ? data : { ...data, first: data.name }),
    unstructure: (person, next) => ({ version: 2, ...(next(person) as object) }),
  });
  const born = "1970-01-01T00:00:00.000Z";
  const people = codec.structure([{ name: "Ada", born }], t.array(Person));
  expect(codec.unstructure(people)).toEqual([{ version: 2, first: "Ada", born }]);
  expect(codec.safeStructure([{ born }], t.array(Person)).issues).toMatchObject([
    { path: [0, "first"], message: "is required" },
  ]);
});
