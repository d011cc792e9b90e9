import { describe, expect, test } from "vitest";
import { countInstantiations, programs } from "../bench/instantiations.js";

const imports = 'import { define, evolve, field, frozen, override, t, type Args } from "@attrs/kernel";';
const times = (count: number, write: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => write(index)).join("\n");

const wide = `${imports}
  const fields = [String, field(Number, { default: 0 }), t.optional(Date), t.array(String)] as const;
  export class Wide extends define({ ${times(100, (n) => `f${n}: fields[${n % 4}],`)} }) {}
  declare const args: Args<Wide>;
  export const last: string[] = evolve(new Wide(args), { f97: 1 }).f99;
  // @ts-expect-error
  new Wide({ ...args, f97: "1" });`;

const deep = (definer: string): string => `${imports}
  class Level0 extends ${definer}({ id: Number }) {}
  ${times(
    10,
    (n) => `class Level${n + 1} extends ${definer}(
      { id: override({ default: ${n} }), a${n}: String, b${n}: field(Number, { default: 0 }) },
      { extends: Level${n} },
    ) { method${n}() { return this.a${n}; } }`,
  )}
  const leaf = new Level10({ ${times(10, (n) => `a${n}: "",`)} });
  export const root: Level0 = leaf;
  export const first: string = evolve(leaf, { b0: 1, b9: 1 }).method0();
  // @ts-expect-error
  evolve(leaf, { b0: "1" });`;

const generic = `${imports}
  function page<Item extends new (...args: never) => object>(item: Item) {
    return class extends frozen({ items: t.array(item), total: field(Number, { default: 0 }) }) {};
  }
  ${times(
    20,
    (n) => `class Item${n} extends frozen({ id${n}: Number }) {}
      export const id${n}: number = new (page(Item${n}))({ items: [new Item${n}({ id${n}: 1 })] }).items[0].id${n};`,
  )}
  // @ts-expect-error
  new (page(Item0))({ items: [new Item1({ id1: 1 })] });`;

test("200 classes of eight fields take at most 160,000 instantiations", () => {
  expect(countInstantiations(programs.attrs)).toBeLessThanOrEqual(160_000);
});

describe.each(["nodenext", "bundler"])("under %s", (resolution) => {
  test.each([
    ["a class of 100 fields", 30_000, wide],
    ["ten levels of mutable classes", 100_000, deep("define")],
    ["ten levels of frozen classes", 100_000, deep("frozen")],
    ["a generic helper used twenty times", 30_000, generic],
  ])("%s: at most %i instantiations", (_name, budget, code) => {
    expect(countInstantiations(code, resolution)).toBeLessThanOrEqual(budget);
  });
});
