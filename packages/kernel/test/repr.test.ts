import { define, field, makeClass, repr } from "@attrs/kernel";
import { inspect } from "node:util";
import { expect, test } from "vitest";

class Box extends define({ value: field() }) {}

test.each([
  ['say "hi"\n', '"say \\"hi\\"\\n"'],
  [[-0, NaN, 1n, null, undefined, true, Symbol("s")], "[-0, NaN, 1n, null, undefined, true, Symbol(s)]"],
  [{ a: 1, "b c": {}, toString: 2 }, '{a: 1, "b c": {}, toString: 2}'],
  [Object.create(null), "{}"],
  [new Map([["k", new Set([1])]]), 'Map {"k" => Set {1}}'],
  [[new Date(0), new Date(NaN), /a/g], "[Date(1970-01-01T00:00:00.000Z), Date(invalid), /a/g]"],
  [new Uint8Array([1, 2]), "Uint8Array [1, 2]"],
  [
    [
      parseInt,
      new (class Foreign {
        x = 1;
      })(),
    ],
    "[[Function parseInt], Foreign {x: 1}]",
  ],
])("prints values as JavaScript does, case %#", (value, text) => {
  expect(repr(value)).toBe(text);
  expect(String(new Box({ value }))).toBe(`Box(value=${text})`);
});

test("a field can be hidden or formatted, and a class can have no repr", () => {
  const Card = makeClass("Card", {
    pin: field({ repr: false }),
    no: field({ repr: (no) => `…${no.slice(-2)}` }),
  });
  expect(inspect(new Card({ pin: 1, no: "1234" }))).toBe("Card(no=…34)");
  const silent = new (makeClass("Silent", { x: Number }, { repr: false }))({ x: 1 });
  expect([String(silent), repr(silent)]).toEqual(["[object Object]", "Silent(...)"]);
});

test("the name is the instantiated class's, unless one is given", () => {
  class t extends define({}, { name: "User" }) {}
  class Admin extends t {}
  expect([new t(), new Admin(), new (define({}))()].map(String)).toEqual([
    "User()",
    "Admin()",
    "Anonymous()",
  ]);
});

test("a cycle is marked, and a value seen twice is no cycle", () => {
  const box = new Box({ value: 1 });
  expect(repr([box, box])).toBe("[Box(value=1), Box(value=1)]");
  box.value = { boxes: [box] };
  expect(String(box)).toBe("Box(value={boxes: [...]})");
});

test("a user's toString serves when nested and in the console, and may call repr", () => {
  class Fancy extends Box {
    toString() {
      return `<${repr(this)}>`;
    }
  }
  const fancy = new Fancy({ value: 1 });
  expect([inspect(fancy), repr([fancy])]).toEqual(["<Fancy(value=1)>", "[<Fancy(value=1)>]"]);
  fancy.value = fancy;
  expect(String(fancy)).toBe("<Fancy(value=...)>");
});

test("deep nesting is abbreviated", () => {
  let value = [];
  for (let depth = 0; depth < 100_000; depth++) value = depth % 2 ? [value] : new Box({ value });
  expect(repr(value)).toMatch(/^(\[Box\(value=){500}\.\.\.(\)\]){500}$/);
});

test("a half-built instance prints", () => {
  let seen;
  const Half = makeClass("Half", {
    a: field({ repr: () => null.length }),
    b: field({ defaultFrom: (self) => (seen = String(self)) }),
    c: field({ init: false }),
  });
  expect(repr(new Half({ a: 1 }))).toMatch(/c=NOTHING\)$/);
  expect(seen).toBe("Half(a=<unprintable>, b=NOTHING, c=NOTHING)");
  expect(inspect(Half.prototype)).toBeTypeOf("string");
});
