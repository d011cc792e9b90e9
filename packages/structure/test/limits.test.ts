import { setTimeout } from "node:timers/promises";
import { define, field, LimitError, makeClass, t } from "@attrs/kernel";
import { createCodec, jsonSchema, safeStructure, structure, unstructure } from "@attrs/structure";
import { describe, expect, it } from "vitest";
import { caught, issues } from "./support";

function nest(levels: number, wrap: (inner: any) => unknown, core?: unknown): any {
  for (let level = 0; level < levels; level++) core = wrap(core);
  return core;
}

/** Counts how often any property of the objects it wraps is read. */
function meter() {
  const count = { reads: 0 };
  const watch = (object: object) =>
    new Proxy(object, { get: (target, key) => (count.reads++, Reflect.get(target, key)) });
  return { count, watch };
}

class Chain extends define({
  next: t.optional(t.lazy<Chain>(() => Chain)),
  also: t.optional(t.lazy<Chain>(() => Chain)),
}) {}
class Leaf extends define({ kind: t.literal("leaf") }) {}
class Left extends define({ inner: t.lazy(() => Branch), kind: t.literal("left") }) {}
class Right extends define({ inner: t.lazy(() => Branch), kind: t.literal("right") }) {}
const Branch: any = t.union(Leaf, Left, Right);
const recursive = (make: (self: any) => any): any => {
  const type = t.nullable(make(t.lazy(() => type)));
  return type;
};

describe("depth", () => {
  const shapes: [string, any, (inner: any) => unknown, unknown, number][] = [
    ["classes", Chain, (next) => ({ next }), {}, 1],
    ["unions", Branch, (inner) => ({ kind: "right", inner }), { kind: "leaf" }, 1],
    ["arrays", recursive(t.array), (inner) => [inner], null, 0],
    ["tuples", recursive(t.tuple), (inner) => [inner], null, 0],
    ["sets", recursive(t.set), (inner) => [inner], null, 0],
    ["records", recursive(t.record), (inner) => ({ inner }), null, 0],
    ["maps", recursive((self) => t.map(Number, self)), (inner) => [[1, inner]], null, 0],
    [
      "lists in a union",
      recursive((self) => t.union(t.tuple(self, Number), t.tuple(self, String))),
      (inner) => [inner, 1],
      null,
      0,
    ],
  ];

  it.each(shapes)("takes 1,000 levels of %s, in and out, and no more", (_, type, wrap, core, own) => {
    const data = nest(1000 - own, wrap, core);
    expect(JSON.stringify(unstructure(structure(data, type), type)).length).toBe(JSON.stringify(data).length);
    expect(() => structure(wrap(data), type)).toThrow(LimitError);
    expect(() => structure(nest(100_000, wrap, core), type)).toThrow(LimitError);
  });

  it("refuses to write deeper values, typed or not", () => {
    expect(() => unstructure(nest(1001, (next) => new Chain({ next })))).toThrow(LimitError);
    expect(() => unstructure(nest(100_000, (inner) => [inner], 1))).toThrow(LimitError);
    expect(() =>
      unstructure(
        nest(100_000, (inner) => ({ inner }), 1),
        t.of(),
      ),
    ).toThrow(LimitError);
  });

  it("refuses a converter's result that is too deep", () => {
    const Box = makeClass("Box", { list: field(recursive(t.array), { converter: (list: any) => list }) });
    expect(() => structure({ list: nest(100_000, (inner) => [inner], null) }, Box)).toThrow(LimitError);
  });

  it("names where a cycle starts, and walks it once", () => {
    const data: any = {};
    data.next = data.also = data;
    const chain = new Chain({});
    chain.next = chain.also = chain;
    const message =
      "Chain.next.next.next.next.next.next... is nested more than 1000 levels deep, or is cyclic";
    expect(
      [() => structure(data, Chain), () => unstructure(chain)].map((run) => caught(run).message),
    ).toEqual([message, message]);
  });

  it("gives a LimitError where the stack runs out first", () => {
    // Each level calls again from further up the stack, until one has room enough to say what went wrong.
    const data = nest(999, (next) => ({ next }), {});
    const thrown = new Set<string>();
    const descend = (): void => {
      try {
        descend();
      } catch {
        try {
          structure(data, Chain);
        } catch (error) {
          if (error instanceof LimitError) return void thrown.add(error.message.replace(/^\S+/, ""));
          throw error;
        }
      }
    };
    structure(data, Chain);
    descend();
    expect([...thrown]).toEqual([" is nested too deeply for the call stack"]);
  });

  it("is an issue for safeStructure", () => {
    expect(
      safeStructure(
        nest(2000, (next) => ({ next })),
        Chain,
      ).issues,
    ).toEqual([
      {
        path: [],
        message: expect.stringContaining("nested more than 1000 levels"),
        cause: expect.any(LimitError),
      },
    ]);
  });

  it("resolves a chain of 3,000 classes, and refuses an endless type", () => {
    const Long = nest(3000, (Inner) => makeClass("Link", { next: t.optional(Inner) }), Number);
    expect(
      issues(
        nest(200, (next) => ({ next })),
        Long,
      ),
    ).toEqual([]);
    expect(Object.keys(jsonSchema(Long).$defs as object)).toHaveLength(2999);
    const endless = (): any => t.array(t.lazy(endless));
    expect(() => structure([], endless())).toThrow(LimitError);
  });
});

describe("work", () => {
  it("stops reading a million bad items at the hundredth", () => {
    const { count, watch } = meter();
    const Holder = makeClass("Holder", { items: t.array(t.array(Leaf)) });
    const items = watch(Array(1_000_000).fill([1]));
    expect(issues({ items }, Holder)).toHaveLength(100);
    expect(count.reads).toBeLessThan(300);
  });

  it.each([
    ["valid", { kind: "leaf" }],
    ["invalid", { kind: "none" }],
  ])("grows linearly with nested unions of %s data", (_, core) => {
    const [few, many] = [20, 200].map((levels) => {
      const { count, watch } = meter();
      safeStructure(
        nest(levels, (inner) => watch({ inner, kind: "right" }), core),
        Branch,
      );
      return count.reads;
    });
    expect(many).toBeLessThanOrEqual(few! * 10);
  });
});

it("keeps no class alive that the program has dropped", async () => {
  const codec = createCodec();
  const use = () => {
    const Passing = makeClass("Passing", { leaf: Leaf });
    for (const api of [codec, { structure, unstructure }])
      api.unstructure(api.structure([{ leaf: { kind: "leaf" } }], t.array(Passing)));
    return new WeakRef(Passing);
  };
  const dropped = use();
  for (let round = 0; round < 20 && dropped.deref(); round++) {
    await setTimeout(0);
    gc!();
    await setTimeout(0);
  }
  expect(dropped.deref()).toBeUndefined();
});
