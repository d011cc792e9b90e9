import { cmpUsing, eq, equals } from "@attrs/compare";
import { hash, HashMap, hashOf } from "@attrs/hash";
import { define, DefinitionError, evolve, field, frozen, LimitError, postInit, t } from "@attrs/kernel";
import { buildSync } from "esbuild";
import fc from "fast-check";
import Immutable from "immutable";
import { fileURLToPath } from "node:url";
import { runInNewContext, runInThisContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { reactive } from "vue";
import { nest, recipes } from "../../compare/test/values";

const plugins = [eq(), hash()];
class Point extends frozen({ x: Number, y: field(Number, { default: 0 }) }, { plugins }) {}
class Box extends frozen({ value: field() }, { plugins }) {}
const box = (value: unknown) => new Box({ value });

describe("hash()", () => {
  test("requires eq(), and a frozen class unless unsafe", () => {
    expect(() => frozen({ x: Number }, { plugins: [hash()] })).toThrow(/requires "eq"/);
    expect(() => define({ x: Number }, { plugins, name: "Loose" })).toThrow(
      /^Loose is mutable.*unsafe: true/,
    );
    class Loose extends define({ x: Number }, { plugins: [eq(), hash({ unsafe: true })] }) {}
    const loose = new Loose({ x: 1 });
    loose.x = 2;
    expect(loose.hashCode()).toBe(new Loose({ x: 2 }).hashCode());
  });

  test.each([
    [{ cached: true }, /did you mean "cache"/],
    [{ cache: "yes" }, /bad option cache/],
    [true, /takes its options as one object/],
    [new Map([["cache", true]]), /takes its options as one object/],
  ])("refuses the options %o", (options, message) => {
    expect(() => hash(options as never)).toThrow(DefinitionError);
    expect(() => hash(options as never)).toThrow(message);
  });

  test("refuses to hash a field that equality ignores", () => {
    expect(() => frozen({ x: field({ eq: false, hash: true }) }, { plugins, name: "A" })).toThrow(
      "A.x cannot have hash without eq",
    );
  });

  test("covers keys, and skips fields with eq: false or hash: false", () => {
    const fields = {
      name: field(t.optional(String), { eq: (name) => name!.toLowerCase() }),
      near: field(Number, {
        eq: cmpUsing({ eq: (a: number, b: number) => Math.round(a) === Math.round(b) }),
      }),
      seen: field(Number, { eq: false }),
      body: field(Number, { hash: false }),
    };
    class Post extends frozen(fields, { plugins }) {}
    const code = (name: string | undefined, n: number) =>
      new Post({ name, near: n / 10, seen: n, body: n }).hashCode();
    expect(code("A", 1)).toBe(code("a", 2));
    expect(new Set([code("a", 1), code("b", 1), code(undefined, 1)]).size).toBe(3);
  });

  test("NaN, and the two zeros, are equal and hash alike, in arrays too", () => {
    const oddNaN = new Float64Array(new BigUint64Array([0x7ff8000000000001n]).buffer)[0];
    for (const [a, b] of [
      [NaN, oddNaN],
      [0, -0],
      [
        [NaN, 0],
        [oddNaN, -0],
      ],
    ]) {
      expect([box(a).equals(box(b)), box(a).hashCode()]).toEqual([true, box(b).hashCode()]);
    }
  });

  test("two classes with the same values hash apart", () => {
    class Other extends frozen({ value: field() }, { plugins }) {}
    expect(new Other({ value: 1 }).hashCode()).not.toBe(box(1).hashCode());
  });

  test("grid points spread evenly, in the low bits and the high", () => {
    const codes = Array.from({ length: 256 * 256 }, (_, i) =>
      new Point({ x: i & 255, y: i >> 8 }).hashCode(),
    );
    expect(new Set(codes).size).toBeGreaterThan(codes.length - 20);
    for (const shift of [0, 12, 24]) {
      const counts = new Array(256).fill(0);
      for (const code of codes) counts[(code >>> shift) & 255]++;
      // Chi-squared with 255 degrees of freedom: 255, give or take 23.
      expect(counts.reduce((sum, count) => sum + (count - 256) ** 2 / 256, 0)).toBeLessThan(420);
    }
  });

  test("a user's hashCode wins", () => {
    class Fixed extends Point {
      override hashCode() {
        return 7;
      }
    }
    expect(hashOf(new Fixed({ x: 1 }))).toBe(7);
  });

  test.each([false, true])("agrees with a user's looser equals (cache: %s)", (cache) => {
    class Entity extends frozen({ id: Number, name: String }, { plugins: [eq(), hash({ cache })] }) {
      override equals(other: Entity) {
        return other.id === this.id;
      }
    }
    expect(
      new HashMap([[new Entity({ id: 1, name: "a" }), "found"]]).get(new Entity({ id: 1, name: "b" })),
    ).toBe("found");
  });

  test("a user who writes both methods can build on the generated ones", () => {
    class Both extends Point {
      override equals(other: unknown) {
        return super.equals(other);
      }
      override hashCode() {
        return super.hashCode();
      }
    }
    expect(new Both({ x: 1 }).hashCode()).not.toBe(new Both({ x: 2 }).hashCode());
  });

  test("an error hashes by identity, and need not be frozen", () => {
    class Failure extends define({ code: Number }, { extends: Error, plugins }) {}
    const failure = new Failure({ code: 1 });
    const before = failure.hashCode();
    failure.code = 2;
    expect(failure.hashCode()).toBe(before);
    expect(new Failure({ code: 2 }).hashCode()).not.toBe(before);
  });

  test("instances are keys in Immutable.js, and hold its values", () => {
    const key = (x: number) => box(Immutable.Map({ at: Immutable.Set([new Point({ x })]) }));
    const map = Immutable.Map(Array.from({ length: 100 }, (_, x) => [key(x), x] as const));
    expect([map.get(key(42)), map.has(key(100)), map.set(key(1), 0).size]).toEqual([42, false, 100]);
  });
});

describe("hash({ cache: true })", () => {
  const setUp = (options: object) => {
    const key = vi.fn((x: number) => x);
    class Cached extends define(
      { x: field(Number, { eq: key }) },
      { ...options, plugins: [eq(), hash({ cache: true, unsafe: true })] },
    ) {}
    return { key, Cached };
  };

  test.each<[string, object, (instance: any) => any]>([
    ["frozen", { frozen: true }, (instance) => instance],
    ["sealed", { sealed: true }, (instance) => instance],
    ["frozen from outside", {}, Object.freeze],
    ["behind a Proxy", { frozen: true }, (instance) => new Proxy(instance, {})],
    ["reactive", {}, reactive],
  ])("computes once, on first use: %s", (_, options, wrap) => {
    const { key, Cached } = setUp(options);
    const instance = wrap(new Cached({ x: 1 }));
    expect(key).toHaveBeenCalledTimes(0);
    const codes = [instance.hashCode(), instance.hashCode(), hashOf(instance)];
    expect(key).toHaveBeenCalledTimes(1);
    expect(codes).toEqual(Array(3).fill(new Cached({ x: 1 }).hashCode()));
  });

  test("is never copied, compared or serialised", () => {
    const { Cached } = setUp({ frozen: true });
    const a = new Cached({ x: 1 });
    hashOf(a);
    expect(hashOf(evolve(a, { x: 2 }))).toBe(hashOf(new Cached({ x: 2 })));
    expect([Reflect.ownKeys(a), { ...a }, JSON.stringify(a)]).toEqual([["x"], { x: 1 }, '{"x":1}']);
    expect(a).toStrictEqual(new Cached({ x: 1 }));
    expect(a).toStrictEqual(evolve(a, {}));
  });

  test("does not keep a hash taken before post-init changed a field", () => {
    class Settled extends setUp({ frozen: true }).Cached {
      [postInit]() {
        this.hashCode();
        this.x = 0;
      }
    }
    expect(new Settled({ x: 1 }).hashCode()).toBe(new Settled({ x: 2 }).hashCode());
  });
});

describe("hashOf", () => {
  test.each([
    ["hash()", [hash()]],
    ["a cache", [hash({ cache: true })]],
    ["eq() alone", []],
  ])("equal values hash alike, with %s", (_, added) => {
    fc.assert(
      fc.property(recipes(...added), (make) => {
        const code = hashOf(make(false));
        expect([code | 0, hashOf(make(true))]).toEqual([code, code]);
      }),
      { numRuns: 200 },
    );
  });

  test("unequal values hash apart", () => {
    const values = [
      ...[
        0,
        1,
        0.5,
        2 ** 32,
        2 ** 33,
        "",
        "1",
        "Aa",
        "BB",
        1n,
        true,
        false,
        null,
        undefined,
        Symbol("a"),
        Math.abs,
        Math.max,
      ],
      ...[
        [],
        [0],
        [1, 2],
        [2, 1],
        [[1], 2],
        {},
        { a: 1, b: 2 },
        { a: 2, b: 1 },
        new Set(),
        new Set([1, 4]),
        new Set([2, 3]),
      ],
      ...[
        new Map(),
        new Map([[1, 2]]),
        new Map([[2, 1]]),
        new Date(0),
        new Date(1),
        /a/,
        /a/g,
        new Uint8Array([7]).buffer,
        new WeakMap(),
        new WeakMap(),
      ],
    ];
    expect(new Set(values.map(hashOf)).size).toBe(values.length);
  });

  test("an object with equals and no hashCode hashes to a constant", () => {
    expect(hashOf({ id: 1, equals: () => true })).toBe(hashOf({ id: 2, equals: () => true }));
  });

  test("two copies of the packages agree, and another realm has another seed", () => {
    const [bundle] = buildSync({
      entryPoints: [fileURLToPath(new URL("../src/index.ts", import.meta.url))],
      tsconfig: fileURLToPath(new URL("../../../tsconfig.json", import.meta.url)),
      bundle: true,
      globalName: "copy",
      write: false,
    }).outputFiles;
    const script = `(() => { ${bundle.text}; return copy.hashOf; })()`;
    const value = () => ["text", 1, Math.abs, box(1)];
    expect(runInThisContext(script)(value())).toBe(hashOf(value()));
    expect(runInNewContext(script)("text")).not.toBe(hashOf("text"));
  });

  test.each<[string, (inner: unknown) => unknown]>([
    ["instances", box],
    ["arrays", (inner) => [inner]],
    ["objects", (inner) => ({ inner })],
    ["Sets", (inner) => new Set([inner])],
    ["Maps", (inner) => new Map([[inner, 0]])],
  ])("%s: 1,000 levels get an answer, and more a LimitError", (_, wrap) => {
    expect(() => hashOf(nest(1001, wrap))).toThrow(/more than 1000 levels/);
    expect(hashOf(nest(1000, wrap))).not.toBe(hashOf(nest(1000, wrap, 1)));
  });

  test("a cycle is a LimitError, through Immutable.js too", () => {
    const list: unknown[] = [];
    const cyclic = box(list);
    for (const member of [cyclic, Immutable.List([cyclic])]) {
      list[0] = member;
      expect(() => cyclic.hashCode()).toThrow(LimitError);
    }
    list[0] = 1;
    expect(cyclic.hashCode()).toBe(box([1]).hashCode());
  });

  test("a value reached by 2^200 paths is hashed once, and as its unshared twin is", () => {
    const shared = (levels: number) => nest(levels, (inner) => box([inner, inner]));
    const tree = (levels: number): unknown => levels && box([tree(levels - 1), tree(levels - 1)]);
    expect(hashOf(shared(200))).toBe(hashOf(shared(200)));
    expect([equals(shared(8), tree(8)), hashOf(shared(8))]).toEqual([true, hashOf(tree(8))]);
  });
});
