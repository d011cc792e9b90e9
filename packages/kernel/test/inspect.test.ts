import { define, field, frozen, repr } from "@attrs/kernel";
import { inspect } from "node:util";
import { expect, test } from "vitest";

class Box extends frozen({ value: field() }) {}
const box = (value) => new Box({ value });

test("a short instance prints as its repr", () => {
  const short = box([1, "a", new Set([box(null)])]);
  expect(inspect(short, { depth: 5 })).toBe(repr(short));
});

test("a long one has a field on each line, as breakLength says", () => {
  class Pair extends frozen({ left: String, right: String }) {}
  const pair = new Pair({ left: "a".repeat(40), right: "b".repeat(40) });
  expect(inspect(pair)).toBe(`Pair(\n  left='${pair.left}',\n  right='${pair.right}'\n)`);
  expect(inspect(pair, { breakLength: Infinity })).toBe(repr(pair));
});

test("depth cuts instances and collections alike", () => {
  expect(inspect(box(box(box(box(1)))))).toBe("Box(value=Box(value=Box(value=[Box])))");
  expect(inspect(box([[1]]), { depth: 1 })).toBe("Box(value=[[Array]])");
  expect(inspect([box(box(1))], { depth: 1 })).toBe("[ Box(value=[Box]) ]");
  expect(inspect(box(box(box(box(1)))), { depth: null })).toContain("value=1");
});

test.each([
  ["a Buffer", Buffer.alloc(5_000_000)],
  ["an array", Array.from({ length: 100_000 }, (_, index) => index)],
  ["a Set in an array", [new Set(Array.from({ length: 100_000 }, (_, index) => index))]],
  ["a Map", new Map(Array.from({ length: 100_000 }, (_, index) => [index, index]))],
  ["a string", "x".repeat(5_000_000)],
])("%s that is huge is cut", (_, value) => {
  expect(inspect(box(value)).length).toBeLessThan(11_000);
  expect(inspect(box(value))).toMatch(/more (bytes|items|characters)/);
});

test("maxArrayLength and colors are followed", () => {
  expect(inspect(box([1, 2, 3]), { maxArrayLength: 2 })).toBe("Box(value=[ 1, 2, ... 1 more item ])");
  expect(inspect(box(1), { colors: true })).toBe(`Box(value=${inspect(1, { colors: true })})`);
});

test("a cycle ends, on one line or many", () => {
  class Link extends define({ text: String, next: field({ default: null }) }) {}
  for (const text of ["", "x".repeat(200)]) {
    const link = new Link({ text });
    link.next = link;
    expect(inspect(link, { depth: null })).toMatch(/next=(Link\(\s*)?\.\.\./);
  }
});
