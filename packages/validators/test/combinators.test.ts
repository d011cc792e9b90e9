import { field, LimitError, makeClass, ValidationError } from "@attrs/kernel";
import {
  and,
  deepIterable,
  deepMapping,
  ge,
  gt,
  instanceOf,
  le,
  lt,
  matches,
  maxLen,
  minLen,
  ne,
  not,
  oneOf,
  optional,
  or,
  predicate,
} from "@attrs/validators";
import fc from "fast-check";
import { Map as ImmutableMap } from "immutable";
import { inspect } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { accepted, errorFor, messageFor } from "./try-value";

const isEven = (n: number): boolean => n % 2 === 0;
const boom = new RangeError("too odd");
const explode = (): never => {
  throw boom;
};

/** Each way to put one validator inside another, with a value that reaches it as `1`. */
const wrappers: [string, (inner: any) => any, unknown][] = [
  ["and", (inner) => and(ge(0), inner), 1],
  ["or", (inner) => or(lt(0), inner), 1],
  ["not", (inner) => not(inner), 1],
  ["optional", (inner) => optional(inner), 1],
  ["deepIterable", (inner) => deepIterable(inner), [1]],
  ["deepMapping's keys", (inner) => deepMapping(inner), new Map([[1, 0]])],
  ["deepMapping's values", (inner) => deepMapping(undefined, inner), { a: 1 }],
];

describe.each(wrappers)("%s", (_name, wrap, value) => {
  test("hands on the field and the instance", () => {
    const inner = vi.fn();
    errorFor(wrap(inner), value);
    expect(inner.mock.calls).toEqual([
      [1, expect.objectContaining({ name: "x" }), expect.objectContaining({ x: value })],
    ]);
  });

  test("never takes a mistaken result for a verdict", () => {
    const slow = async (): Promise<never> => explode();
    for (const inner of [slow, predicate(slow)]) {
      for (const validator of [wrap(inner), not(wrap(inner)), or(wrap(inner), () => true)]) {
        expect(messageFor(validator, value)).toMatch("Box.x has a validator that returned a Promise");
      }
    }
    expect(messageFor(not(wrap(() => 0)), value)).toMatch("returned a value of type number");
    expect(messageFor(not(wrap(() => null)), value)).toMatch("returned null");
  });

  test("lets a LimitError through", () => {
    const deep = (): never => {
      throw new LimitError("deep");
    };
    expect(() => errorFor(wrap(deep), value)).toThrow(LimitError);
  });

  test("refuses what is no validator", () => {
    expect(() => wrap(5)).toThrow("takes validator functions (got 5)");
  });
});

test.each(wrappers.filter(([name]) => name !== "not"))(
  "%s keeps what was thrown as the cause",
  (_name, wrap, value) => {
    const error = errorFor(wrap(explode), value)!;
    expect(error.cause).toBe(boom);
    expect(error.message).toMatch("too odd");
  },
);

describe("and, optional", () => {
  test("stop at the first failure, and report it as a list would", () => {
    for (const validator of [
      [ge(0), isEven, explode],
      and(ge(0), [isEven], explode),
      optional([ge(0), isEven, explode]),
    ]) {
      expect(errorFor(validator, -2)?.issues).toStrictEqual([
        { path: ["x"], message: "must be >= 0 (got -2)" },
      ]);
      expect(messageFor(validator, 1)).toBe("Box.x is invalid: isEven returned false (got 1)");
    }
  });

  test("optional skips null and undefined alone", () => {
    expect(accepted(optional(gt(0)), [null, 0, "", false, 1])).toEqual([null, 1]);
    expect(accepted(deepIterable(optional(gt(0))), [[undefined]])).toHaveLength(1);
    expect(messageFor(optional(gt(0)), 0)).toBe("Box.x must be > 0 (got 0)");
  });
});

describe("or, not", () => {
  test("or gives every alternative's reason", () => {
    expect(messageFor(or(lt(0), [gt(5), le(9)]), 10)).toBe("Box.x must be < 0 or be <= 9 (got 10)");
    expect(messageFor(or(ne(1), gt(5)), 1)).toBe("Box.x must not be 1 or must be > 5 (got 1)");
    expect(messageFor(or(instanceOf(String), deepIterable(ge(0))), [-1])).toBe(
      "Box.x must be of type string or have valid members: [0] must be >= 0 (got [-1])",
    );
  });

  test("a throw is a failure", () => {
    expect(accepted([or(explode, isEven), not(explode)], [1, 2])).toEqual([2]);
  });

  test.each([
    [not(oneOf([2])), "must not be one of 2"],
    [not(ne(1)), "must be 1"],
    [not(isEven), "must not pass isEven"],
    [not(() => true), "must not pass its validator"],
    [not([ge(0), le(9)]), 'must not pass the rule "must be >= 0 and be <= 9"'],
    [not(isEven, "must be odd"), "must be odd"],
  ])("not words its demand (%#)", (validator, message) => {
    expect(messageFor(validator, 2)).toBe(`Box.x ${message} (got 2)`);
  });

  test("need something to run", () => {
    expect(() => or()).toThrow("one or more validators");
    expect(() => not(undefined)).toThrow("not() takes a validator");
    expect(() => optional(undefined)).toThrow("optional() takes a validator");
  });

  test("any nesting agrees with Boolean logic", () => {
    type Pair = [validator: any, model: (n: number) => boolean];
    const { tree } = fc.letrec<{ tree: Pair }>((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.nat(9).map((bound): Pair => [ge(bound), (n) => n >= bound]),
        fc.constant<Pair>([(n: number) => (isEven(n) ? undefined : explode()), isEven]),
        tie("tree").map(([a, f]): Pair => [not(a), (n) => !f(n)]),
        fc.tuple(tie("tree"), tie("tree")).map(([[a, f], [b, g]]): Pair => [and(a, b), (n) => f(n) && g(n)]),
        fc.tuple(tie("tree"), tie("tree")).map(([[a, f], [b, g]]): Pair => [or(a, b), (n) => f(n) || g(n)]),
      ),
    }));
    fc.assert(fc.property(tree, fc.nat(9), ([validator, model], n) => !errorFor(validator, n) === model(n)));
  });
});

describe("deep validators", () => {
  test("carry every index and key in the path", () => {
    const error = errorFor(deepMapping(undefined, deepIterable(ge(0))), {
      a: [],
      "b c": new Set([1, -1, -2]),
    })!;
    expect(error.issues).toStrictEqual([{ path: ["x", "b c", 1], message: "must be >= 0 (got -1)" }]);
    expect(error.message).toBe('Box.x["b c"][1] must be >= 0 (got -1)');
  });

  test("extend the path of a user's ValidationError", () => {
    const line = (): never => {
      throw new ValidationError([{ path: ["qty"], message: "is sold out" }]);
    };
    expect(messageFor(deepIterable(line), [1])).toBe("Box.x[0].qty is sold out");
  });

  test("tell a bad key from a bad value", () => {
    const limits = deepMapping(matches(/[a-z]+/), ge(0));
    for (const make of [(o: object) => o, (o: object) => new Map(Object.entries(o)), ImmutableMap]) {
      expect(messageFor(limits, make({ A: 1 }))).toBe('Box.x.A has a key that must match /[a-z]+/ (got "A")');
      expect(messageFor(limits, make({ a: -1 }))).toBe("Box.x.a must be >= 0 (got -1)");
      expect(messageFor(limits, make({ a: 1 }))).toBeUndefined();
    }
  });

  test("use the position for a key that is an object", () => {
    expect(
      errorFor(
        deepMapping(undefined, ge(0)),
        new Map([
          [{}, 1],
          [{}, -1],
        ]),
      )?.issues[0]?.path,
    ).toEqual(["x", 1]);
  });

  test("see a __proto__ key, and a hole", () => {
    expect(errorFor(deepMapping(undefined, ge(0)), JSON.parse('{"__proto__":-1}'))?.issues[0]?.path).toEqual([
      "x",
      "__proto__",
    ]);
    expect(messageFor(deepIterable(ge(0)), new Array(1))).toBe("Box.x[0] must be >= 0 (got undefined)");
  });

  test("check the whole first", () => {
    expect(messageFor(deepIterable(explode, minLen(2)), [1])).toMatch("Box.x must have length >= 2");
    expect(messageFor(deepMapping(explode, explode, maxLen(0)), { a: 1 })).toMatch(
      "Box.x must have length <= 0",
    );
  });

  test("refuse other kinds of value, and leave an iterator unread", () => {
    expect(messageFor(deepIterable(ge(0)), null)).toBe("Box.x must be iterable (got null)");
    expect(accepted(deepMapping(ne(9)), [[], new Set(), null, "a", new Date()])).toEqual([]);
    const iterator = [1].values();
    expect(messageFor(deepIterable(ge(0)), iterator)).toMatch("not an iterator");
    expect([...iterator]).toEqual([1]);
  });

  test("need something to run", () => {
    expect(() => deepIterable(undefined)).toThrow("a validator for the members");
    expect(() => deepMapping(undefined, undefined, minLen(1))).toThrow("the keys or the values");
  });
});

describe.each([[false], [() => "***"]])("a field with repr %o", (repr) => {
  const quote = (value: unknown): never => {
    throw new ValidationError([{ message: "is bad", detail: String(value) }]);
  };

  test.each([
    [minLen(99), "hunter2"],
    [or(minLen(99), quote), "hunter2"],
    [and(quote), "hunter2"],
    [deepIterable(optional([minLen(99)])), ["hunter2"]],
    [deepMapping(minLen(99)), { hunter2: 1 }],
    [or(deepMapping(undefined, lt(0))), new Map([["hunter2", 1]])],
  ])("never shows its value (%#)", (validator, value) => {
    const error = errorFor(validator, value, { repr });
    expect(error).toBeDefined();
    expect(inspect(error, { depth: 9, showHidden: true })).not.toMatch("hunter2");
  });
});

test("one validator serves several fields", () => {
  const validator = and(ge(0), le(9));
  const Pair = makeClass("Pair", { a: field(Number, { validator }), b: field(Number, { validator }) });
  expect(() => new Pair({ a: 1, b: 10 })).toThrow("Pair.b must be <= 9");
});
