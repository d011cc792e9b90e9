import { eq } from "@attrs/compare";
import { hash, HashMap, HashSet } from "@attrs/hash";
import { field, frozen } from "@attrs/kernel";
import fc from "fast-check";
import Immutable from "immutable";
import { describe, expect, test, vi } from "vitest";
import { reactive } from "vue";

const METHODS = [
  "union",
  "intersection",
  "difference",
  "symmetricDifference",
  "isSubsetOf",
  "isSupersetOf",
  "isDisjointFrom",
] as const;

/** Calls a method with a set-like object, and returns its result with all that it did to that object. */
function observe(set: any, method: string, members: unknown[], overrides: object = {}) {
  const log: string[] = [];
  const other = {
    size: members.length,
    has: (member: unknown) => (log.push(`has ${String(member)}`), members.includes(member) ? "yes" : 0),
    keys() {
      const iterator = members.values();
      return { next: () => (log.push("next"), iterator.next()), return: () => (log.push("return"), {}) };
    },
    ...overrides,
  };
  const watched = new Proxy(other, {
    get: (target, key) => (typeof key === "string" && log.push(key), Reflect.get(target, key)),
  });
  try {
    const result = set[method](watched);
    return { result: typeof result === "boolean" ? result : [...result], log: log.join(", ") };
  } catch (error) {
    return { result: (error as Error).name };
  }
}

test.each([
  ["union", [2, 1], [3, 1], [2, 1, 3], "next, next, next"],
  ["intersection", [2, 1], [1, 2], [2, 1], "has 2, has 1"],
  ["intersection", [3, 2, 1], [1, 2], [1, 2], "next, next, next"],
  ["difference", [1], [2, 3], [1], "has 1"],
  ["difference", [1, 2], [2], [1], "next, next"],
  ["symmetricDifference", [1], [1, 2, 2], [2], "next, next, next, next"],
  ["isSubsetOf", [1, 2], [1], false, ""],
  ["isSubsetOf", [1, 2], [2, 3], false, "has 1"],
  ["isSupersetOf", [1], [1, 2], false, ""],
  ["isSupersetOf", [1, 2], [3, 1], false, "next, return"],
  ["isDisjointFrom", [1], [1, 2], false, "has 1"],
  ["isDisjointFrom", [1, 2, 3], [1, 4], false, "next, return"],
])("%s of %j and %j takes the specification's steps", (method, own, others, result, steps) => {
  const log = `size, has, keys${steps && ", "}${steps}`;
  expect(observe(new HashSet(own), method, others)).toEqual({ result, log });
});

const ODDITIES = [
  [{ size: NaN }, "TypeError"],
  [{ size: undefined }, "TypeError"],
  [{ size: 1n }, "TypeError"],
  [{ size: -1 }, "RangeError"],
  [{ has: 1 }, "TypeError"],
  [{ keys: undefined }, "TypeError"],
] as const;

test.each(METHODS)("%s checks its argument", (method) => {
  for (const [odd, name] of ODDITIES) expect(observe(new HashSet(), method, [], odd).result).toBe(name);
  for (const other of [undefined, null, "ab", [1]]) {
    expect(() => new HashSet()[method](other as never)).toThrow(`HashSet.${method}() takes a Set`);
  }
  for (const size of ["1", 1.9]) {
    expect(observe(new HashSet([1]), method, [1], { size })).toEqual(observe(new HashSet([1]), method, [1]));
  }
});

test.runIf("union" in Set.prototype)("every method does just what the native one does", () => {
  const members = fc.array(fc.constantFrom(0, -0, 1, 2, 3, NaN, "a", null));
  const odd = fc.constantFrom<object>(
    ...ODDITIES.map(([overrides]) => overrides),
    ...[Infinity, 0, -0.5, "2", null].map((size) => ({ size })),
    { keys: () => 1 },
    { keys: () => [1] },
  );
  fc.assert(
    fc.property(fc.constantFrom(...METHODS), members, members, fc.option(odd, { freq: 2 }), (...given) => {
      const [method, own, others, overrides] = given;
      const [ours, native] = [HashSet, Set].map((Class) =>
        observe(new Class(own), method, others, overrides ?? {}),
      );
      expect(ours).toEqual(native);
    }),
    { numRuns: 2000 },
  );
});

describe("with objects", () => {
  class Key extends frozen(
    { id: Number, note: field(String, { default: "", eq: false }) },
    { plugins: [eq(), hash()] },
  ) {}
  const keys = (note: string, ...ids: number[]) => ids.map((id) => new Key({ id, note }));

  test("an endless set is never listed", () => {
    const evens = { size: Infinity, has: ({ id }: Key) => id % 2 === 0, keys: vi.fn() };
    const set = new HashSet(keys("", 1, 2));
    expect([[...set.intersection(evens)], set.isSubsetOf(evens)]).toEqual([keys("", 2), false]);
    expect(evens.keys).not.toHaveBeenCalled();
  });

  test("a larger set is not listed, unless it is native and is asked for an object", () => {
    const others = [new HashSet(keys("", 1, 2)), new HashMap(keys("", 1, 2).map((key) => [key, 0]))];
    for (const other of [...others, Immutable.Set(keys("", 1, 2)), new Set([3, 4])]) {
      const listed = vi.spyOn(other, "keys");
      const member = other.has(3 as never) ? 3 : new Key({ id: 1 });
      expect(new HashSet([member]).isSubsetOf(other as Set<unknown>)).toBe(true);
      expect(listed).not.toHaveBeenCalled();
    }
  });

  test("an intersection holds this set's members, whichever is smaller", () => {
    const set = new HashSet(keys("ours", 1, 2));
    for (const other of [keys("theirs", 2), keys("theirs", 2, 3, 4)]) {
      expect([...set.intersection(new Set(other))]).toEqual(keys("ours", 2));
    }
  });

  test("the methods work behind Vue's reactive", () => {
    const set = reactive(new HashSet(keys("", 1, 2))) as HashSet<Key>;
    expect([...set.intersection(new Set(keys("", 2)))]).toEqual(keys("", 2));
  });
});
