import { compare, eq, equals, order } from "@attrs/compare";
import { define, field, frozen, LimitError } from "@attrs/kernel";
import fc from "fast-check";
import Immutable from "immutable";
import { describe, expect, test } from "vitest";
import { nest } from "./values";

const plugins = [eq(), order()];
class Link extends define({ next: field({ default: null }), label: field({ default: 0 }) }, { plugins }) {}
class Wrapper {
  constructor(readonly inner: unknown) {}
  equals(other: Wrapper) {
    return equals(this.inner, other.inner);
  }
}
class Listed extends Link {
  hashCode() {
    return 0;
  }
}

const wraps: Record<string, (inner: unknown) => unknown> = {
  instances: (next) => new Link({ next }),
  arrays: (inner) => [inner],
  objects: (inner) => ({ inner }),
  Sets: (inner) => new Set([inner]),
  Maps: (inner) => new Map([["key", inner]]),
  "the keys of Maps": (inner) => new Map([[inner, 0]]),
  "a user's equals": (inner) => new Wrapper(inner),
};

describe("depth", () => {
  test.each(Object.entries(wraps))("%s: 1,000 levels get an answer, and more a LimitError", (_, wrap) => {
    expect(() => equals(nest(1001, wrap), nest(1001, wrap))).toThrow(/more than 1000 levels/);
    expect(() => equals(nest(20_000, wrap), nest(20_000, wrap))).toThrow(LimitError);
    expect(equals(nest(1000, wrap), nest(1000, wrap))).toBe(true);
    expect(equals(nest(1000, wrap), nest(1000, wrap, 1))).toBe(false);
  });

  test("holds for the methods, and for ordering", () => {
    const chain = (levels: number, core = 0) => nest(levels, wraps.instances, core);
    expect(() => chain(5000).equals(chain(5000))).toThrow(LimitError);
    expect(() => chain(5000).lt(chain(5000))).toThrow(LimitError);
    expect(chain(1000).lt(chain(1000, 1))).toBe(true);
  });

  test("holds through Immutable.js, which uses stack that is not counted", () => {
    for (const wrap of [
      (next: unknown) => Immutable.List([new Listed({ next })]),
      (inner: unknown) => Immutable.List([inner]),
    ]) {
      expect(() => equals(nest(20_000, wrap), nest(20_000, wrap))).toThrow(LimitError);
      expect(equals(nest(50, wrap), nest(50, wrap))).toBe(true);
    }
  });
});

describe("cycles", () => {
  function ring(labels: number[], wrap = (inner: unknown) => inner) {
    const links = labels.map((label) => new Listed({ label }));
    links.forEach((link, i) => (link.next = wrap(links[(i + 1) % links.length])));
    return links[0];
  }

  test.each([
    ...Object.entries(wraps),
    ["Immutable.js", (inner: unknown) => Immutable.List([inner])] as const,
  ])("through %s get an answer", (_, wrap) => {
    expect(ring([1, 2], wrap).equals(ring([1, 2, 1, 2], wrap))).toBe(true);
    expect(ring([1, 2], wrap).equals(ring([1, 2, 1], wrap))).toBe(false);
  });

  test("equal cycles tie, and unequal ones do not", () => {
    expect(compare(ring([1]), ring([1, 1]))).toBe(0);
    expect([compare(ring([1]), ring([2])), compare(ring([2]), ring([1]))]).toEqual([-1, 1]);
  });

  test("nothing is remembered from one call to the next", () => {
    const [a, b] = [ring([1]), ring([1])];
    expect(equals(a, b)).toBe(true);
    b.label = 2;
    expect(equals(a, b)).toBe(false);
  });

  test("random graphs of Sets compare as partition refinement says they must", () => {
    const size = 6;
    const edges = fc.uniqueArray(fc.nat(size - 1), { minLength: 1, maxLength: 2 });
    const graphs = fc.array(fc.tuple(fc.constantFrom(0, 0, 0, 0, 1), edges), {
      minLength: size,
      maxLength: size,
    });
    fc.assert(
      fc.property(graphs, (graph) => {
        const build = (flip: boolean) => {
          const links = graph.map(([label]) => new Link({ label }));
          graph.forEach(
            ([, to], i) => (links[i].next = new Set((flip ? to.toReversed() : to).map((j) => links[j]))),
          );
          return links;
        };
        let colours = graph.map(([label]) => label);
        for (let round = 0; round < size; round++) {
          const signs = graph.map(([, to], i) => `${colours[i]}:${to.map((j) => colours[j]).sort()}`);
          colours = signs.map((sign) => signs.indexOf(sign));
        }
        const [lefts, rights] = [build(false), build(true)];
        expect(lefts.map((a) => rights.map((b) => equals(a, b)))).toEqual(
          colours.map((a) => colours.map((b) => a === b)),
        );
      }),
      { numRuns: 150 },
    );
  });
});

describe("work", () => {
  let reads = 0;
  const counted = field({ eq: (value) => (reads++, value) });
  class Item extends frozen({ id: counted, owner: field({ default: null }) }, { plugins }) {}
  const scrambled = <Member>(size: number, make: (id: number) => Member) =>
    Array.from({ length: size }, (_, i) => make((i * 7919) % size));
  const inOrder = <Member>(size: number, make: (id: number) => Member) =>
    Array.from({ length: size }, (_, i) => make(i));
  function readsOf(run: () => unknown, expected: unknown) {
    reads = 0;
    expect(run()).toBe(expected);
    return reads;
  }

  test("a value reached by 2^200 paths is compared once", () => {
    const diamond = () => nest(200, (inner) => new Item({ id: [inner, inner] }));
    expect(readsOf(() => equals(diamond(), diamond()), true)).toBeLessThan(5000);
    expect(readsOf(() => compare(diamond(), diamond()), 0)).toBeLessThan(5000);
  });

  test("a difference under many shared Sets is found once", () => {
    const diamond = (core: number) => nest(100, (id) => new Set([new Item({ id }), new Item({ id })]), core);
    expect(readsOf(() => equals(diamond(0), diamond(1)), false)).toBeLessThan(5000);
  });

  test.each([
    ["Sets", 50_000, (id: number) => new Item({ id }), Set],
    ["Maps", 5000, (id: number) => [new Item({ id }), 0], Map],
    [
      "Sets whose members differ only deep down",
      2000,
      (id: number) => new Item({ id: nest(12, wraps.arrays, id) }),
      Set,
    ],
    ["Sets with many equal members", 5000, (id: number) => new Item({ id: id % 3 }), Set],
  ])("%s of instances with no hashCode are matched in linear time", (_, size, make, Collection: any) => {
    const a = new Collection(inOrder<unknown>(size, make));
    const members = scrambled<unknown>(size, make);
    expect(readsOf(() => equals(a, new Collection(members)), true)).toBeLessThan(12 * size);
    members[size / 2] = make(-1);
    expect(readsOf(() => equals(a, new Collection(members)), false)).toBeLessThan(12 * size);
  });

  test("so are members that point back at their owner", () => {
    const family = (list: typeof inOrder) => {
      const owner = new Link({});
      owner.next = new Set(list(2000, (id) => new Item({ id, owner })));
      return owner;
    };
    expect(readsOf(() => equals(family(inOrder), family(scrambled)), true)).toBeLessThan(60 * 2000);
  });

  test("so are the very same objects, though nothing can hash them", () => {
    const members = inOrder(2000, (id) => new Wrapper(new Item({ id })));
    const shuffled = scrambled(2000, (id) => members[id]);
    expect(readsOf(() => equals(new Set(members), new Set(shuffled)), true)).toBeLessThan(100);
  });

  test("a hashCode that throws does not stop Sets being compared", () => {
    const refuse = () => {
      throw new TypeError("unhashable");
    };
    for (const make of [
      (label: number) => Object.assign(new Link({ label }), { hashCode: refuse }),
      (id: number) => Object.assign(new Wrapper(id), { hashCode: refuse }),
    ]) {
      expect(equals(new Set(inOrder<unknown>(30, make)), new Set(scrambled<unknown>(30, make)))).toBe(true);
    }
  });
});
