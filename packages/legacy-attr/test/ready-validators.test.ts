import { HashSet } from "@attrs/hash";
import { AttrsError, t } from "@attrs/kernel";
import attr from "@attrs/legacy-attr";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { holding, make, thrown } from "./support";

const v = attr.validators;
const { ValueError, NotCallableError } = attr.exceptions;
const x = attr.fields(make(["x"])).x;
const number = v.instance_of(Number);

/** `true`, or the name of the error. */
function verdict(validator, value) {
  try {
    return validator(null, x, value) ?? true;
  } catch (error) {
    return error.name;
  }
}

describe("membership", () => {
  enum Colour {
    Red = "red",
  }
  enum Level {
    low,
    high,
  }
  const Point = make(["n"], { frozen: true });

  test.each([
    ["lists", [[1, 2]], [1, 2], [2, 1]],
    ["objects", new Set([{ a: [1] }]), { a: [1] }, { a: [2] }],
    ["instances", new HashSet([new Point(1)]), new Point(1), new Point(2)],
    ["a Map's keys", new Map([[[1], "one"]]), [1], "one"],
    ["an object's keys", { a: 1 }, "a", 1],
    ["the keys of an object of strings", { a: "b" }, "a", "b"],
    ["a string enum", Colour, "red", "Red"],
    ["a numeric enum", Level, 1, "high"],
    ["t.enum", t.enum({ a: "b" }), "b", "a"],
    [
      "a container",
      new (class {
        has = (n) => n % 2 === 0;
      })(),
      4,
      5,
    ],
  ])("in_ goes by equality among %s", (_name, options, good, bad) => {
    expect([verdict(v.in_(options), good), verdict(v.in_(options), bad)]).toEqual([true, "ValueError"]);
  });

  test("in_ names the other reading of an object, and refuses what holds nothing", () => {
    expect(() => v.in_({ US: "United States" })(null, x, "US")).toThrow("pass Object.keys(...)");
    expect(() => v.in_({ low: "l" })(null, x, "l")).toThrow("pass t.enum(...)");
    expect(verdict(v.in_({}), "toString")).toBe("ValueError");
    expect(() => v.in_(5)).toThrow(TypeError);
  });

  test("ne goes by equality", () => {
    expect([[], [0], null].map((value) => verdict(v.ne([]), value))).toEqual(["ValueError", true, true]);
  });
});

describe("a value that a rule cannot judge", () => {
  test.each([
    [v.ge(0), "a"],
    [v.lt("a"), 1],
    [v.gt(0), null],
    [v.le(new Date(0)), 0],
    [v.ge([1]), ["a"]],
    [v.max_len(1), 5],
    [v.min_len(0), null],
    [v.matches_re("1"), 1],
  ])("is a TypeError that a handler for ValueError still catches, case %#", (validator, value) => {
    const error = thrown(() => holding({ validator }, value));
    for (const Class of [TypeError, ValueError, AttrsError]) expect(error).toBeInstanceOf(Class);
    expect(String(error)).toMatch(/^TypeError: C: 'x' must /);
  });

  test.each([
    [v.ge(0), NaN],
    [v.ge(0), -1n],
    [v.ge(new Date(0)), new Date(NaN)],
    [v.max_len(0), { a: 1 }],
    [v.matches_re("1"), "2"],
  ])("is told from one that merely fails, case %#", (validator, value) => {
    const error = thrown(() => holding({ validator }, value));
    expect([error instanceof ValueError, error instanceof TypeError]).toEqual([true, false]);
  });
});

test("a bound may be a list, or have methods of its own", () => {
  const longer = (text) => ({ text, gt: (other) => text.length > other.text.length });
  expect([[1, 2], [1, 10], [1]].map((value) => verdict(v.ge([1, 9]), value))).toEqual([
    "ValueError",
    true,
    "ValueError",
  ]);
  expect(["z", "aaa"].map((text) => verdict(v.lt(longer("aa")), longer(text)))).toEqual([true, "ValueError"]);
});

describe("arguments go by position or by name", () => {
  test("deep_iterable", () => {
    const [member_validator, iterable_validator] = [number, v.max_len(1)];
    for (const validator of [
      v.deep_iterable({ member_validator, iterable_validator }),
      v.deep_iterable(member_validator, { iterable_validator }),
    ]) {
      expect([[1], ["1"], [1, 2]].map((value) => verdict(validator, value))).toEqual([
        true,
        "TypeError",
        "ValueError",
      ]);
    }
    expect(() => v.deep_iterable(number, { member_validator })).toThrow("by position and by keyword");
    expect(() => v.deep_iterable({ member: number })).toThrow(TypeError);
  });

  test("deep_mapping", () => {
    const validator = v.deep_mapping(v.min_len(2), { value_validator: number });
    expect([{ ab: 1 }, { a: 1 }, { ab: "" }].map((value) => verdict(validator, value))).toEqual([
      true,
      "ValueError",
      "TypeError",
    ]);
  });

  test("matches_re", () => {
    const all = [
      v.matches_re("a", "", "search"),
      v.matches_re("a", 0, "search"),
      v.matches_re("A", "i", { func: "search" }),
      v.matches_re({ regex: /a/, func: "search" }),
    ];
    expect(all.map((validator) => verdict(validator, "bab"))).toEqual([true, true, true, true]);
    expect(["Ab", "bA"].map((text) => verdict(v.matches_re("a", "i", "match"), text))).toEqual([
      true,
      "ValueError",
    ]);
    expect(verdict(v.matches_re("a|ab"), "ab")).toBe(true);
    expect(() => v.matches_re("a", 0, () => {})).toThrow(ValueError);
    expect(() => v.matches_re("a", 2)).toThrow("flags as letters");
  });
});

test("deep_iterable meets the keys of a mapping", () => {
  const validator = v.deep_iterable(v.instance_of(String));
  expect(
    [{ a: 1 }, new Map([["a", 1]]), new Map([[1, "a"]])].map((value) => verdict(validator, value)),
  ).toEqual([true, true, "TypeError"]);
});

describe("a ready validator is a value", () => {
  const cases = [
    [() => v.instance_of(Date), "<instance_of validator for type Date>", { type: Date }],
    [
      () => v.instance_of([Date, null]),
      "<instance_of validator for type Date | null>",
      { type: [Date, null] },
    ],
    [() => v.is_callable(), "<is_callable validator>", {}],
    [() => v.provides("next"), "<provides validator for interface next>", { interface: "next" }],
    [() => v.in_([1, [2]]), "<in_ validator with options [1, [2]]>", { options: [1, [2]] }],
    [() => v.matches_re("a"), "<matches_re validator for pattern /a/>", { pattern: /a/ }],
    [() => v.lt(7), "<Validator for x < 7>", { bound: 7, compare_op: "<" }],
    [() => v.le(7), "<Validator for x <= 7>", { bound: 7, compare_op: "<=" }],
    [() => v.gt(7), "<Validator for x > 7>", { bound: 7, compare_op: ">" }],
    [() => v.ge(7), "<Validator for x >= 7>", { bound: 7, compare_op: ">=" }],
    [() => v.ge(8), "<Validator for x >= 8>", { bound: 8 }],
    [() => v.ne(7), "<Validator for x != 7>", { bound: 7, compare_op: "!=" }],
    [() => v.min_len(7), "<min_len validator for 7>", { min_length: 7 }],
    [() => v.max_len(7), "<max_len validator for 7>", { max_length: 7 }],
    [
      () => v.and_(v.ge(7), v.and_(v.le(8))),
      "<and validator wrapping [<Validator for x >= 7>, <Validator for x <= 8>]>",
      {},
    ],
    [() => v.or_(v.or_(number), v.ge(7)), `<or validator wrapping [${number}, <Validator for x >= 7>]>`, {}],
    [() => v.optional(number), `<optional validator for ${number} or None>`, { validator: number }],
    [
      () => v.not_(number),
      `<not_ validator wrapping ${number}, capturing [ValueError, TypeError]>`,
      { validator: number, exc_types: [ValueError, TypeError] },
    ],
    [
      () => v.deep_iterable(number),
      `<deep_iterable validator for iterables of ${number}>`,
      { member_validator: number, iterable_validator: null },
    ],
    [
      () => v.deep_iterable(number, v.min_len(1)),
      `<deep_iterable validator for <min_len validator for 1> iterables of ${number}>`,
      {},
    ],
    [
      () => v.deep_mapping(number, number),
      `<deep_mapping validator for objects mapping ${number} to ${number}>`,
      { key_validator: number, value_validator: number, mapping_validator: null },
    ],
  ] as const;

  test.each(cases)("case %# prints, has its members, and equals only its twin", (create, text, members) => {
    const validator = attr.fields(make({ x: attr.ib({ validator: create() }) })).x.validator;
    expect([String(validator), attr.repr(validator), inspect(validator)]).toEqual([text, text, text]);
    expect({ ...validator }).toMatchObject(members);
    expect(cases.filter(([other]) => validator.equals(other())).map(([other]) => other)).toEqual([create]);
    expect(validator.hashCode()).toBe(create().hashCode());
  });

  test("a list stands for and_", () => {
    const list = () => [v.ge(1), v.le(2)];
    const both = v.and_(...list());
    const { a, b } = attr.fields(make({ a: attr.ib({ validator: list() }), b: attr.ib().validator(number) }));
    const deep = v.deep_mapping(list(), list(), list());
    const found = [a.validator, v.optional(list()).validator, deep.key_validator, deep.mapping_validator];
    expect(found.map((validator) => both.equals(validator))).toEqual([true, true, true, true]);
    expect(b.validator).toBe(number);
  });
});

describe("the args of an error", () => {
  const options = new Set([1]);
  test.each([
    [number, "1", [x, Number, "1"]],
    [v.optional([number]), "1", [x, Number, "1"]],
    [v.in_(options), 2, [x, options, 2]],
    [v.matches_re(/a/), "b", [x, /a/, "b"]],
    [v.not_(number), 1, [x, number, 1, [ValueError, TypeError]]],
    [v.is_callable(), 1, [1]],
    [v.ge(0), -1, []],
    [v.or_(number), "", []],
  ])("are the message and what Python adds, case %#", (validator, value, rest) => {
    const error = thrown(() => validator(null, x, value));
    expect(error.args).toEqual([error.message, ...rest]);
    expect(Object.keys(error)).not.toContain("args");
  });

  test("are there in an error of the user's, and for a validator that cannot be called", () => {
    expect(new ValueError("mine").args).toEqual(["mine"]);
    for (const misuse of [() => v.deep_iterable(number, 7), () => v.deep_mapping(null, [number, 7])]) {
      const error = thrown(misuse);
      expect(error).toBeInstanceOf(NotCallableError);
      expect([error.args, error.value]).toEqual([[error.msg, 7], 7]);
    }
    expect(() => v.deep_iterable(null)).toThrow(NotCallableError);
  });
});

test("not_ fills in its message, and takes any collection of error classes", () => {
  const validator = v.not_(v.ge(0), { msg: "passed {validator!r}", exc_types: new Set([ValueError]) });
  expect(thrown(() => validator(null, x, 1)).message).toBe("passed <Validator for x >= 0>");
  expect(verdict(validator, -1)).toBe(true);
});

test("the switch is put back after a throw, and nests", () => {
  const seen = [];
  v.disabled(() => {
    expect(() => v.disabled(() => number(null, x, ""))).toThrow(TypeError);
    seen.push(v.get_disabled());
  });
  expect([...seen, v.get_disabled()]).toEqual([true, false]);
});
