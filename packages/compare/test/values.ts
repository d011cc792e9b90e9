import { eq, order } from "@attrs/compare";
import { field, frozen, type Plugin } from "@attrs/kernel";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";

/** Builds a value anew on each call. `flip` changes what equality must ignore: order, and the sign of zero. */
export type Recipe = (flip: boolean) => unknown;

/** Recipes for nested values, from so few atoms that two of them are often equal by chance. */
export function recipes(...plugins: Plugin[]): fc.Arbitrary<Recipe> {
  const options = { plugins: [eq(), order(), plugins] };
  class Pair extends frozen({ a: field({ default: null }), b: field({ default: null }) }, options) {}
  class Word extends frozen({ text: field(String, { eq: (text) => text.toLowerCase() }) }, options) {}
  const zero = (flip: boolean) => (flip ? -0 : 0);
  const turned = <Item>(items: Item[], flip: boolean) => (flip ? items.toReversed() : items);
  const atoms: Recipe[] = [
    ...[
      1,
      1.5,
      2 ** 40,
      NaN,
      Infinity,
      0n,
      2n ** 70n,
      "",
      "a",
      true,
      null,
      undefined,
      Symbol("s"),
      Math.abs,
    ].map((atom) => () => atom),
    zero,
    () => new Date(0),
    () => new Date(NaN),
    () => /a/g,
    (flip) => new URL(flip ? "HTTPS://example.com:443" : "https://example.com/"),
    (flip) => new URLSearchParams(flip ? { a: " " } : "a=%20"),
    () => Temporal.PlainDate.from("2024-01-31"),
    () => Temporal.PlainDateTime.from("2024-01-31"),
    (flip) => Temporal.Duration.from(flip ? { milliseconds: 1000 } : "PT1S"),
    () => new Uint8Array([1]),
    () => new Uint8Array([1]).buffer,
    (flip) =>
      flip ? new DataView(new Uint8Array([9, 1]).buffer, 1) : new DataView(new Uint8Array([1]).buffer),
    (flip) => new Float64Array([NaN, zero(flip)]),
    (flip) => new Word({ text: flip ? "A" : "a" }),
  ];
  return fc.letrec<{ value: Recipe; few: Recipe[]; many: Recipe[] }>((tie) => ({
    few: fc.array(tie("value"), { maxLength: 2 }),
    many: fc.oneof(tie("few"), fc.array(tie("value"), { minLength: 9, maxLength: 14 })),
    value: fc.oneof(
      { maxDepth: 3 },
      { weight: 4, arbitrary: fc.constantFrom(...atoms) },
      tie("few").map(
        (parts): Recipe =>
          (flip) =>
            parts.map((part) => part(flip)),
      ),
      tie("few").map(
        ([a, b]): Recipe =>
          (flip) =>
            new Pair({ a: a?.(flip), b: b?.(flip) }),
      ),
      tie("few").map(
        (parts): Recipe =>
          (flip) =>
            Object.fromEntries(
              turned(
                parts.map((part, i) => [`k${i}`, part(flip)]),
                flip,
              ),
            ),
      ),
      tie("many").map(
        (parts): Recipe =>
          (flip) =>
            new Set(
              turned(
                parts.map((part) => part(flip)),
                flip,
              ),
            ),
      ),
      tie("many").map(
        (parts): Recipe =>
          (flip) =>
            new Map(
              turned(
                parts.map((part, i) => [[part(flip)], i % 2] as const),
                flip,
              ),
            ),
      ),
    ),
  })).value;
}

/** A value wrapped so many times. */
export function nest(levels: number, wrap: (inner: any) => unknown, core: unknown = 0): any {
  let value = core;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}
