import { inspect } from "node:util";
import { toInt } from "@attrs/converters";
import {
  define,
  DefinitionError,
  field,
  frozen,
  initSubclass,
  makeClass,
  postInit,
  t,
  unwrapped,
  ValidationError,
  withContext,
} from "@attrs/kernel";
import { safeStructure, structure, unstructure } from "@attrs/structure";
import { deepIterable, disabled, ge, minLen } from "@attrs/validators";
import { describe, expect, it } from "vitest";
import { caught, issues } from "./support";

class Line extends frozen({
  sku: field(String, { validator: minLen(1) }),
  qty: field(Number, { validator: ge(1) }),
}) {}
class Order extends frozen({ id: Number, lines: t.array(Line) }) {}

describe("all problems in one error", () => {
  it("reports two of three fields, in the order of declaration", () => {
    const Three = makeClass("Three", { a: field(Number, { validator: ge(0) }), b: Number, c: String });
    expect(issues({ c: 1, b: 1, a: -1 }, Three)).toEqual([
      "a must be >= 0 (got -1)",
      "c must be a string (got 1)",
    ]);
  });

  it("gives each its path", () => {
    const good = { sku: "a", qty: 1 };
    const data = { id: 1, lines: [good, good, { sku: "a", qty: null }, { sku: "", qty: 0 }, {}] };
    const error = caught(() => structure(data, Order));
    expect(error).toBeInstanceOf(ValidationError);
    expect(error.issues[0].path).toEqual(["lines", 2, "qty"]);
    expect(error.message.split("\n")).toEqual([
      "Order.lines[2].qty must be a number (got null)",
      'Order.lines[3].sku must have length >= 1 (got "")',
      "Order.lines[3].qty must be >= 1 (got 0)",
      "Order.lines[4].sku is required",
      "Order.lines[4].qty is required",
    ]);
    expect(safeStructure(data, Order)).toEqual({ issues: error.issues });
  });

  it("goes on after a converter has failed, and uses the data's keys", () => {
    const Form = makeClass("Form", {
      _maxAge: field(Number, { converter: toInt }),
      allSizes: field(t.array(Number), { validator: deepIterable(ge(0)) }),
    });
    const found = safeStructure({ max_age: "x", all_sizes: [1, -1] }, Form, { rename: "snake_case" }).issues;
    expect(found?.map(({ path }) => path)).toEqual([["max_age"], ["all_sizes", 1]]);
  });

  it("stops at the first hundred", () => {
    const found = issues({ id: "x", lines: Array(200).fill({}) }, Order);
    expect([found.length, found.at(-1)]).toEqual([100, "lines[49].sku is required"]);
  });

  it("starts the paths of other types from the data", () => {
    expect(() => structure([1], t.array(String))).toThrow("data[0] must be a string (got 1)");
  });

  it("still checks types while validators are off", () => {
    expect(disabled(() => issues({ sku: "", qty: "1" }, Line))).toEqual(['qty must be a number (got "1")']);
  });
});

describe("callbacks that see other fields", () => {
  class Range extends frozen({
    low: Number,
    high: field(Number, { validator: (high, _, self) => high > self.low }),
    span: field(Number, { converter: withContext((n: number, _, self) => n + self.low), default: 0 }),
    label: String,
  }) {}

  it("reports them along with the rest", () => {
    expect(issues({ low: 2, high: 1 }, Range)).toEqual([
      "high is invalid: a validator returned false (got 1)",
      "label is required",
    ]);
  });

  it("raises no false alarm when the other field is the one at fault", () => {
    expect(issues({ low: "x", high: 1, span: 1, label: "" }, Range)).toEqual([
      'low must be a number (got "x")',
    ]);
  });

  it("raises no false alarm for a private member", () => {
    class Limited {
      #limit = 5;
      allows(n: number) {
        return n <= this.#limit;
      }
    }
    const Box = makeClass(
      "Box",
      { n: field(Number, { validator: (n, _, self) => self.allows(n) }), s: String },
      { extends: Limited },
    );
    expect(issues({ n: 1 }, Box)).toEqual(["s is required"]);
    expect(issues({ n: 9, s: "" }, Box)).toEqual(["n is invalid: a validator returned false (got 9)"]);
  });
});

describe("what a user's code throws", () => {
  const boom = new RangeError("boom");
  const explode = () => {
    throw boom;
  };

  it.each([
    ["a validator", { a: field(Number, { validator: explode }) }, {}, ["a"]],
    ["an unwrapped converter", { a: field(Number, { converter: unwrapped(explode) }) }, {}, ["a"]],
    ["a factory", { b: field(Number, { factory: explode }) }, {}, ["b"]],
    ["a class's validator", { a: Number }, { validator: explode }, []],
  ])("becomes the cause of an issue: %s", (_, fields: any, options: any, path) => {
    const found = safeStructure([{ a: 1 }], t.array(makeClass("Bad", fields, options))).issues;
    expect(found).toEqual([
      { path: [0, ...path], message: expect.stringContaining("is invalid: boom"), cause: boom },
    ]);
  });

  it("becomes an issue when post-init throws, under the keys that it names", () => {
    class Span extends define({ startAt: Number }) {
      [postInit]() {
        throw this.startAt
          ? new ValidationError([{ path: ["startAt"], message: "is late" }, { message: "is odd" }])
          : "no";
      }
    }
    expect(issues({ start_at: 1 }, Span, { rename: "snake_case" })).toEqual(["start_at is late", "is odd"]);
    expect(issues({ startAt: 0 }, Span)).toEqual(["is invalid: no"]);
  });

  it("is not blamed on the data when the class is at fault", () => {
    class Base extends define({ a: Number }) {
      static [initSubclass]() {
        throw new DefinitionError("no subclasses");
      }
    }
    expect(() => safeStructure({ a: 1 }, class extends Base {})).toThrow("no subclasses");
  });
});

describe("hidden fields", () => {
  class Login extends define({
    pin: field(Number, { repr: false }),
    keys: field(t.array(Number), { repr: () => "***", factory: () => [] }),
    tokens: field(t.record(Number), { repr: false, factory: () => ({}) }),
    code: field(Number, { repr: false, converter: (code: any) => code, validator: ge(0), default: 0 }),
  }) {}

  it.each([
    () => structure({ pin: "hunter2" }, Login),
    () => structure({ pin: "hunter2" }, Login, { coerce: true }),
    () => structure({ pin: 1, keys: ["hunter2"] }, Login),
    () => structure({ pin: 1, tokens: { hunter2: null } }, Login),
    () => unstructure(new Login({ pin: 1, tokens: { hunter2: NaN } })),
    () => structure({ pin: 1, code: "hunter2" }, Login),
    () => structure({ pin: "hunter2" }, t.array(Login)),
    () => structure([{ pin: "hunter2" }], Login),
    () => unstructure(new Login({ pin: "hunter2" as never })),
  ])("never shows their values (%#)", (run) => {
    const error = caught(run);
    expect(error).toBeInstanceOf(ValidationError);
    expect(inspect(error, { depth: 9, showHidden: true })).not.toContain("hunter2");
  });
});
