// Jest runs tests in a realm of their own, and has its own idea of equality.
/* global test, expect */
const assert = require("node:assert");
const {
  cachedProperties,
  define,
  equals,
  evolve,
  field,
  frozen,
  hash,
  hashOf,
  structure,
  t,
  validators,
} = require("@attrs/all");

test.each([
  ["plain", define({ x: Number })],
  ["frozen", frozen({ x: Number })],
  ["validated on assignment", define({ x: field(Number, { validator: validators.ge(0) }) })],
])("%s instances are told apart by their values", (_kind, Base) => {
  class P extends Base {}
  const [one, twin, two] = [1, 1, 2].map((x) => new P({ x }));
  expect(one).toStrictEqual(twin);
  expect(one).toEqual({ x: 1 });
  expect(one).not.toEqual(two);
  expect(one).not.toStrictEqual(two);
  assert.deepStrictEqual(one, twin);
  assert.notDeepStrictEqual(one, two);
});

test("a cached hash and a cached property are invisible", () => {
  const plugins = [hash({ cache: true }), cachedProperties({ area: (self) => self.side ** 2 })];
  class Square extends frozen({ side: Number }, { plugins }) {}
  const used = new Square({ side: 2 });
  expect([used.area, used.hashCode()]).toEqual([4, new Square({ side: 2 }).hashCode()]);
  expect(used).toStrictEqual(new Square({ side: 2 }));
  expect(used).toStrictEqual(evolve(used, {}));
});

test("built-in objects from outside the test's realm count as their kind", () => {
  const local = { list: [1], map: new Map([["a", new Set([1])]]), at: new Date(0) };
  const foreign = structuredClone(local);
  expect(foreign.list instanceof Array).toBe(false);
  expect([equals(local, foreign), hashOf(local)]).toEqual([true, hashOf(foreign)]);

  class Log extends frozen({ list: t.array(Number), at: Date }, { plugins: [validators.checkTypes()] }) {}
  expect(structure(foreign, Log).equals(new Log({ list: local.list, at: foreign.at }))).toBe(true);
});
