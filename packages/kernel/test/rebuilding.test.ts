import {
  builderOf,
  construct,
  define,
  DefinitionError,
  evolve,
  field,
  frozen,
  t,
  withConversion,
} from "@attrs/kernel";
import { describe, expect, test } from "vitest";

const rule = /cannot be rebuilt: a constructor of your own must accept the generated one's arguments/;

describe("a constructor that takes something else", () => {
  const wrapping = (type) =>
    class Email extends frozen({ value: type }) {
      constructor(value) {
        super({ value });
      }
    };

  test.each([
    ["stores the arguments whole", wrapping(String)],
    ["validates them whole", wrapping(field(String, { validator: (text) => typeof text === "string" }))],
    ["is inherited", class extends wrapping(String) {}],
    [
      "calls a method on them",
      class extends frozen({ value: String }) {
        constructor(text) {
          super({ value: text.trim() });
        }
      },
    ],
    [
      "ignores them",
      class extends frozen({ value: String }) {
        constructor() {
          super({ value: "a" });
        }
      },
    ],
  ])("and %s is an error that states the rule, every time", (_, Class) => {
    const instance = new Class("a");
    for (let round = 0; round < 2; round++) {
      expect(() => evolve(instance, { value: "b" })).toThrow(rule);
      expect(() => construct(Class, { value: "b" })).toThrow(DefinitionError);
    }
  });

  test("by position is an error too", () => {
    class Point extends frozen({ x: Number, y: Number }) {
      constructor(x, y) {
        super({ x, y });
      }
    }
    expect(() => evolve(new Point(1, 2), { x: 3 })).toThrow(/Point cannot be rebuilt.*\(\{ x, y \}\)/);
  });
});

test("a constructor that takes either form, or changes an argument, is no error", () => {
  class Email extends frozen({ value: String }) {
    constructor(given) {
      super({ value: (typeof given === "string" ? given : given.value).toLowerCase() });
    }
  }
  expect(evolve(new Email("A"), { value: "B" }).value).toBe("b");
  expect(evolve(new Email("A"), { value: "C" }).value).toBe("c");
});

test("builderOf takes the arguments in the order of the fields", () => {
  class Row extends frozen({
    _id: field(Number, { converter: Number }),
    made: field(Number, { init: false, default: 7 }),
    note: t.optional(String),
    size: field(Number, { default: 1, validator: (size) => size > 0 }),
  }) {}
  const build = builderOf(Row);
  expect(String(build(["1", undefined, "a", undefined]))).toBe('Row(_id=1, made=7, note="a", size=1)');
  expect(() => build([undefined, undefined, "a", 1])).toThrow('Row: missing argument "id"');
  expect(() => build([1, undefined, "a", 0])).toThrow("Row.size is invalid");
});

test("withConversion reaches the first instance of its class, and no other", () => {
  class Count extends define({ n: field(Number, { converter: (n) => n + 1 }) }) {}
  const two = () => [new Count({ n: 1 }).n, new Count({ n: 1 }).n];
  expect(withConversion(Count, (n) => n * 10, two)).toEqual([10, 2]);
  expect(two()).toEqual([2, 2]);
});
