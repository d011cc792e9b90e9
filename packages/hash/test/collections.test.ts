import { eq, equals } from "@attrs/compare";
import { hash, HashMap, hashOf, HashSet } from "@attrs/hash";
import { field, frozen, repr } from "@attrs/kernel";
import fc from "fast-check";
import { isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import { computed, reactive } from "vue";

const plugins = [eq(), hash()];
class Key extends frozen({ id: Number }, { plugins, positional: ["id"] }) {}
class Colliding extends Key {
  override hashCode() {
    return this.id % 3;
  }
}
/** A new key that stands for the number, which the native model holds in its place. */
const keyFor = (id: number): unknown => [id, new Key(id), [id], new Colliding(id), new Colliding(id)][id % 5];
const idOf = (key: any): number => key.id ?? key[0] ?? key;

describe("behaves as the native collection does", () => {
  const id = fc.nat(79);
  const name = fc.constantFrom(
    ...Array(12).fill("put"),
    ...Array(8).fill("delete"),
    "get",
    "next",
    "next",
    "next",
    "restart",
  );
  const steps = fc.array(fc.tuple(fc.oneof({ weight: 200, arbitrary: name }, fc.constant("clear")), id), {
    minLength: 100,
    maxLength: 400,
    size: "max",
  });

  test.each<[string, any, any]>([
    ["HashMap", HashMap, Map],
    ["HashSet", HashSet, Set],
  ])("%s, with changes during iteration", (_, Hashed, Native) => {
    fc.assert(
      fc.property(steps, (steps) => {
        const run = (collection: any, toKey: (id: number) => unknown) => {
          let cursor = collection.keys();
          const put = (key: unknown, time: number) =>
            (collection.set?.(key, time) ?? collection.add(key)) === collection;
          const log = steps.map(([name, id], time) => {
            if (name === "restart") return void (cursor = collection.keys());
            if (name === "next") return idOf(cursor.next().value ?? -1);
            const result = name === "put" ? put(toKey(id), time) : collection[name]?.(toKey(id));
            return [result, collection.has(toKey(id)), collection.size];
          });
          const all = Array.from({ length: 80 }, (_, id) => collection.has(toKey(id)));
          return [log, all, [...collection.keys()].map(idOf), [...collection.values()].map(idOf)];
        };
        expect(run(new Hashed(), keyFor)).toEqual(run(new Native(), (id) => id));
      }),
      { numRuns: 60 },
    );
  });

  test("while it grows large and shrinks again", () => {
    const ids = Array.from({ length: 5000 }, (_, id) => id);
    const set = new HashSet(ids.map((id) => new Key(id)));
    for (const key of set) if (key.id % 100) set.delete(new Key(key.id));
    expect(ids.filter((id) => set.has(new Key(id)))).toEqual(ids.filter((id) => id % 100 === 0));
  });
});

describe("HashMap", () => {
  test("keeps the first key and the last value", () => {
    const first = new Key(1);
    const map = new HashMap([
      [first, "a"],
      [new Key(1), "b"],
    ]);
    expect([...map.keys()][0]).toBe(first);
    expect([...map.values()]).toEqual(["b"]);
  });

  test("takes any value as a key", () => {
    const keys = () => [
      NaN,
      0,
      null,
      undefined,
      "0",
      0n,
      {},
      [],
      new Date(0),
      new Set([[1]]),
      Buffer.from("a"),
      Math.abs,
    ];
    const map = new HashMap<unknown, number>(keys().map((key, index) => [key, index]));
    expect(keys().map((key) => map.get(key))).toEqual([...keys().keys()]);
    expect([map.get(-0), map.get(new Uint8Array([97]))]).toEqual([1, 10]);
  });

  test("compares few keys to find one", () => {
    let comparisons = 0;
    class Strided {
      constructor(readonly id: number) {}
      hashCode() {
        return this.id << 16;
      }
      equals(other: Strided) {
        comparisons++;
        return other.id === this.id;
      }
    }
    const map = new HashMap(Array.from({ length: 20_000 }, (_, id) => [new Strided(id), id] as const));
    for (let id = 0; id < 20_000; id++) map.get(new Strided(id));
    expect(comparisons).toBeLessThan(20_100);
  });

  test("getOrInsert, getOrInsertComputed and groupBy", () => {
    const map = new HashMap<Key, string | undefined>([[new Key(1), undefined]]);
    expect([
      map.getOrInsert(new Key(1), "a"),
      map.getOrInsertComputed(new Key(2), String),
      map.getOrInsert(new Key(2), "b"),
    ]).toEqual([undefined, "Key(id=2)", "Key(id=2)"]);
    expect(HashMap.groupBy("abc", (_, index) => [index % 2]).get([0])).toEqual(["a", "c"]);
  });

  test("is unchanged by a key that cannot be hashed, and refuses what is not a pair", () => {
    const cyclic: unknown[] = [];
    cyclic.push(cyclic);
    const map = new HashMap();
    expect(() => map.set(cyclic, 1)).toThrow(/cyclic/);
    expect(map.size).toBe(0);
    expect(() => new HashMap(["ab"] as never)).toThrow('HashMap takes [key, value] pairs (got "ab")');
  });

  test("is reactive under Vue", () => {
    const map = reactive(new HashMap<Key, number>());
    const size = computed(() => map.size);
    expect(size.value).toBe(0);
    map.set(new Key(1), 1).set(new Key(1), 2);
    expect([size.value, map.get(new Key(1))]).toEqual([1, 2]);
  });
});

describe("HashSet", () => {
  const ids = fc.uniqueArray(fc.nat(6));
  test.each<[string, (keys: Key[]) => any]>([
    ["a HashSet", (keys) => new HashSet(keys)],
    [
      "a native Set that holds each member twice",
      (keys) => new Set(keys.flatMap((key) => [key, new Key(key.id)])),
    ],
    ["a Map", (keys) => new Map(keys.map((key) => [key, 0]))],
  ])("combines by value with %s", (_, make) => {
    fc.assert(
      fc.property(ids, ids, (a, b) => {
        const [set, other] = [new HashSet(a.map((id) => new Key(id))), make(b.map((id) => new Key(id)))];
        const [onlyA, onlyB, both] = [
          a.filter((id) => !b.includes(id)),
          b.filter((id) => !a.includes(id)),
          a.filter((id) => b.includes(id)),
        ];
        const results = [
          set.union(other),
          set.intersection(other),
          set.difference(other),
          set.symmetricDifference(other),
        ];
        expect(results.map((result) => result instanceof HashSet && [...result].map(idOf))).toEqual([
          [...a, ...onlyB],
          a.length <= other.size ? both : b.filter((id) => a.includes(id)),
          onlyA,
          [...onlyA, ...onlyB],
        ]);
        expect([set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)]).toEqual([
          !onlyA.length,
          !onlyB.length,
          !both.length,
        ]);
      }),
    );
  });

  test("refuses an array for a set, as the native methods do", () => {
    expect(() => new HashSet().union([1] as never)).toThrow(/^HashSet.union\(\) takes a Set/);
  });
});

test("as field values they compare, hash and print as a Map and a Set do", () => {
  class Box extends frozen({ value: field() }, { plugins }) {}
  const box = (...ids: number[]) =>
    new Box({ value: new HashMap(ids.map((id) => [new Key(id), new HashSet([[id]])])) });
  expect([box(1, 2).equals(box(2, 1)), box(1, 2).equals(box(1, 3)), hashOf(box(1, 2))]).toEqual([
    true,
    false,
    hashOf(box(2, 1)),
  ]);
  expect(equals(new HashSet([[1], [2]]), new Set([[1], [1]]))).toBe(false);
  expect(repr(box(1))).toBe("Box(value=Map {Key(id=1) => Set {[1]}})");
  expect([isDeepStrictEqual(box(1), box(1)), isDeepStrictEqual(box(1), box(2))]).toEqual([true, false]);
});
