// Python calls a class as it calls a function.
import { frozen } from "@attrs/kernel";
import attr from "@attrs/legacy-attr";
import { describe, expect, test } from "vitest";
import { holding, make } from "./support";

const { converters } = attr;

class Box {
  constructor(readonly content: unknown = "empty") {}
}
function OldBox(this: any, content) {
  this.content = content;
}
OldBox.prototype.open = function () {};
class Stack extends Array {}

describe("a class as a factory", () => {
  test.each([Set, Map, Date, Box, OldBox, Stack, Uint8Array, make({})])(
    "%o builds a fresh instance",
    (Made) => {
      const ways = [{ factory: Made }, { default: attr.Factory(Made) }];
      for (const options of ways) {
        const C = make({ x: attr.ib(options) });
        expect(new C().x).toBeInstanceOf(Made);
        expect(new C().x).not.toBe(new C().x);
        expect(attr.fields(C).x.default.factory).toBe(Made);
      }
      expect(converters.default_if_none({ factory: Made })(null)).toBeInstanceOf(Made);
    },
  );

  test.each([
    [Number, 0],
    [String, ""],
    [Boolean, false],
    [Array, []],
    [Object, {}],
  ])("%o gives Python's empty value", (factory, empty) => {
    expect(holding({ factory }).x).toStrictEqual(empty);
  });

  test("gets the instance where it asks", () => {
    const instance = holding({ default: attr.Factory(Box, true) });
    expect(instance.x.content).toBe(instance);
  });

  test("a function is called, though it is frozen or a generator, and is itself a default", () => {
    const factory = Object.freeze(function () {
      return 1;
    });
    expect(holding({ factory }).x).toBe(1);
    expect([
      ...holding({
        factory: function* () {
          yield 2;
        },
      }).x,
    ]).toEqual([2]);
    expect(holding({ default: factory, type: Date }).x).toBe(factory);
  });
});

describe("a class as a converter", () => {
  test.each([
    [Box, 1, new Box(1)],
    [OldBox, 1, new (OldBox as any)(1)],
    [Set, [1, 1], new Set([1])],
    [Date, 0, new Date(0)],
    [Array, new Set([3]), [3]],
    [Array, [3], [3]],
    [Stack, [3], Stack.of(3)],
    [Number, "3", 3],
    [BigInt, "3", 3n],
    [[Number, Box], "3", new Box(3)],
    [converters.optional(Box), 1, new Box(1)],
    [converters.pipe(String, attr.Converter(Box)), 1, new Box("1")],
  ])("case %#, in the constructor and on assignment", (converter, given, expected) => {
    const C = attr.define({ these: { x: attr.ib({ converter }) } })(class {});
    const instance = new C(given);
    expect(instance.x).toStrictEqual(expected);
    instance.x = given;
    expect(instance.x).toStrictEqual(expected);
    expect(attr.setters.convert(instance, attr.fields(C).x, given)).toStrictEqual(expected);
  });

  test("may be an attrs class of either form, or the type that a transformer hands on", () => {
    class Modern extends frozen({ n: Number }) {}
    expect(String(holding({ converter: make(["n"], {}, "Legacy") }, 1))).toBe("C(x=Legacy(n=1))");
    expect(String(holding({ converter: Modern }, { n: 1 }))).toBe("C(x=Modern(n=1))");
    const field_transformer = (_cls, all) => all.map((each) => each.evolve({ converter: each.type }));
    expect(new (make({ x: attr.ib({ type: URL }) }, { field_transformer }))("a:b").x.protocol).toBe("a:");
  });

  test("Array refuses what has no items", () => {
    expect(() => holding({ converter: Array }, 3)).toThrow(TypeError);
  });
});

test("a class serves as a key", () => {
  const Folded = make({ text: attr.ib({ converter: (text) => text.toLowerCase() }) });
  const C = make({ x: attr.ib({ cmp: Folded }) });
  expect([new C("A").equals(new C("a")), new C("a").lt(new C("B"))]).toEqual([true, true]);
});

test("a Converter can be called, and passes on what its function asked for", () => {
  const seen = (takes) => attr.Converter((...args) => args, takes)("value", "self", "field");
  expect(
    [{}, { takes_self: true }, { takes_field: true }, { takes_self: true, takes_field: true }].map(seen),
  ).toEqual([["value"], ["value", "self"], ["value", "field"], ["value", "self", "field"]]);
  const flag = converters.optional(converters.pipe(String, attr.Converter(converters.to_bool)));
  expect([flag("on", null, null), flag.converter(null, null, null)]).toEqual([true, null]);
  const x = attr.ib().converter(attr.Converter((value, field) => value + field.name, { takes_field: true }));
  expect(new (make({ x }))("a").x).toBe("ax");
});

test("default_if_none refuses a default beside a factory, however it is passed", () => {
  for (const factory of [Array, { factory: Array }])
    expect(() => converters.default_if_none(1, factory)).toThrow(TypeError);
});
