import { defaultIfNull, toInt, toNumberWith } from "@attrs/converters";
import { field, makeClass, t } from "@attrs/kernel";
import { attr } from "@attrs/all";
import { patch, structure, unstructure } from "@attrs/structure";
import { deepIterable, le } from "@attrs/validators";
import { describe, expect, it, vi } from "vitest";
import { issues, roundTrip } from "./support";

const holding = (type, options): any => makeClass("M", { v: field(type, options) }, { frozen: true });
const read = (v, Class, options?) => (structure({ v }, Class, options) as any).v;
const coerce = { coerce: true };
const split = (text) => text.split(",");

describe("a converter that was written for values", () => {
  it.each([
    ["copies a list", t.array(Date), (dates) => [...dates], [new Date(0)]],
    ["calls a method", Date, (date) => new Date(date.getTime()), new Date(5)],
    ["does arithmetic", BigInt, (n) => (n < 0n ? -n : n), 5n],
    ["copies a Map", t.map(Date, BigInt), (map) => new Map(map), new Map([[new Date(0), 1n]])],
    ["passes a URL on", t.nullable(URL), (url) => url, new URL("https://example.com")],
    ["spreads an object", t.object({ at: Date }), (part) => ({ ...part }), { at: new Date(0) }],
  ])("and %s reads its own wire form back", (_, type, converter, v) => {
    const Class = holding(type, { converter });
    expect(roundTrip([new Class({ v })], t.array(Class))[0].v).toEqual(v);
    expect(patch(new Class({ v }), unstructure(new Class({ v }))).v).toEqual(v);
  });

  it("sees the values, and so can sort them", () => {
    const Class = holding(t.array(Date), { converter: (dates) => dates.toSorted((a, b) => a - b) });
    expect(read(["2024-01-02T00:00:00Z", "2024-01-01T00:00:00Z"], Class).map(Number)).toEqual([
      1704067200000, 1704153600000,
    ]);
  });

  it("does so in a subclass and in a legacy class", () => {
    const converter = (dates) => [...dates];
    const Sub = makeClass("Sub", {}, { extends: holding(t.array(Date), { converter }) });
    const Legacy = attr.make_class("Legacy", { v: attr.ib({ type: t.array(Date), converter }) });
    for (const Class of [Sub, Legacy]) expect(read(["1970-01-01T00:00:00Z"], Class)).toEqual([new Date(0)]);
  });

  it("gets a form's one text as a list of one", () => {
    const Class = holding(t.set(String), { converter: (tags) => new Set(tags) });
    expect(structure(new URLSearchParams("v=tea"), Class)).toMatchObject({ v: new Set(["tea"]) });
  });
});

describe("under coerce", () => {
  it("text that a converter leaves is read, before the validators see it", () => {
    const Ports = holding(t.array(Number), { converter: split, validator: deepIterable(le(1024)) });
    expect(read("80,443", Ports, coerce)).toEqual([80, 443]);
    expect(read("80", Ports, { coerce: "form" })).toEqual([80]);
    expect(issues({ v: "80,8080" }, Ports, coerce)).toEqual(["v[1] must be <= 1024 (got 8080)"]);
    expect(issues({ v: "80,x" }, Ports, coerce)).toEqual([
      expect.stringMatching(/^v\[1\] must be a number.*"x"/),
    ]);
    expect(issues({ v: "80" }, Ports)).toEqual(['v[0] must be a number (got "80")']);
  });

  it("a converter for numbers gets a number", () => {
    expect(read("5", holding(Number, { converter: defaultIfNull(0) }), coerce)).toBe(5);
    expect(read("5", holding(Number, { converter: (n) => n + 1 }), coerce)).toBe(6);
  });

  it("a converter that refuses the text has the last word", () => {
    const Price = holding(Number, { converter: toNumberWith({ decimal: "," }) });
    expect(issues({ v: "1.5" }, Price, coerce)).toHaveLength(1);
  });

  it("a converter that takes the text runs once", () => {
    const converter = vi.fn(toInt);
    expect([read("5", holding(Number, { converter }), coerce), converter.mock.calls]).toEqual([5, [["5"]]]);
  });
});

it("omitDefaults goes by the converted default", () => {
  const Count = holding(Number, { default: "0", converter: toInt });
  expect([0, 1].map((v) => unstructure(new Count({ v }), Count, { omitDefaults: true }))).toEqual([
    {},
    { v: 1 },
  ]);
});
