// An instance given as data, as by an edit form.
import { attr } from "@attrs/all";
import { field, frozen, makeClass, t } from "@attrs/kernel";
import { schema, structure, unstructure } from "@attrs/structure";
import { deepIterable, ge } from "@attrs/validators";
import { expect, it } from "vitest";
import { issues } from "./support";

const Count: any = makeClass("Count", { n: Number });
const spoilt = (Class = Count) => Object.assign(new Class({ n: 1 }), { n: "x" });

it("is checked against its fields' types", () => {
  expect(schema(Count)["~standard"].validate(spoilt())).toEqual({
    issues: [{ path: ["n"], message: 'must be a number (got "x")' }],
  });
  expect(issues(spoilt(makeClass("Sub", {}, { extends: Count })), Count)).toHaveLength(1);
  const Legacy: any = attr.make_class("Legacy", { n: attr.ib({ type: Number }) });
  expect(issues(new Legacy("x"), Legacy)).toHaveLength(1);
});

it("is checked at any depth, validators included", () => {
  class Basket extends frozen({
    counts: t.map(String, Count),
    sizes: field(t.array(Number), { validator: deepIterable(ge(0)) }),
  }) {}
  const basket = new Basket({ counts: new Map([["a", spoilt()]]), sizes: [] });
  basket.sizes.push(-1);
  expect(issues(basket, Basket)).toEqual([
    'counts[0][1].n must be a number (got "x")',
    "sizes[0] must be >= 0 (got -1)",
  ]);
});

it("is returned as it is if it is valid, even with a cycle", () => {
  const Link: any = makeClass("Link", { next: t.optional(t.lazy(() => Link)) });
  const link = new Link({});
  link.next = link;
  expect(structure(link, Link)).toBe(link);
});

it("is written with only its declared class's fields under trimSubclasses", () => {
  const Stored: any = makeClass("Stored", { hash: String }, { extends: Count });
  const stored = [new Stored({ n: 1, hash: "x" })];
  expect(unstructure(stored, t.array(Count))).toEqual([{ n: 1, hash: "x" }]);
  for (const type of [Count, t.optional(Count), t.union(Count, String)]) {
    expect(unstructure(stored, t.array(type), { trimSubclasses: true })).toEqual([{ n: 1 }]);
  }
});

it("is not built by a constructor that takes something else", () => {
  class Email extends frozen({ value: String }) {
    constructor(value) {
      super({ value });
    }
  }
  for (const [data, type] of [
    [{ value: "b" }, Email],
    [[{ value: "b" }], t.array(Email)],
  ] as any) {
    for (let use = 0; use < 2; use++) expect(() => structure(data, type)).toThrow("Email cannot be rebuilt");
  }
});
