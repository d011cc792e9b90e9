import {
  ArgumentError,
  define,
  field,
  frozen,
  makeClass,
  postInit,
  preInit,
  t,
  unwrapped,
  validate,
  ValidationError,
  withContext,
  configure,
} from "@attrs/kernel";
import fc from "fast-check";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { caught } from "./caught";

class User extends define({
  name: String,
  _token: field(String, { default: "" }),
  age: field(Number, { default: 5 }),
}) {}

describe("arguments", () => {
  test("undefined is absent, and null and 0 are values", () => {
    const ages = [{}, { age: undefined }, { age: 0 }, { age: null }].map(
      (args) => new User({ name: "", ...args }).age,
    );
    expect(ages).toEqual([5, 5, 0, null]);
    expect(new User({ name: "", other: undefined }).name).toBe("");
    expect(() => new User({ name: undefined })).toThrow('User: missing argument "name"');
  });

  test("an alias is the name less leading underscores, or the one given", () => {
    expect(new User({ name: "", token: "t" })._token).toBe("t");
    expect(() => new User({ name: "", _token: "t" })).toThrow('"_token" (did you mean "token"?)');
    expect(new (define({ _x: field({ alias: "_y" }) }))({ _y: 1 })._x).toBe(1);
  });

  test("one error names everything missing and unknown", () => {
    const Pair = makeClass("Pair", { left: Number, right: Number });
    const error = caught(() => new Pair({ lfet: 1, zzz: 2 }));
    expect(error).toBeInstanceOf(ArgumentError);
    expect(error.message).toBe(
      'Pair: missing arguments "left", "right"; unknown arguments "lfet" (did you mean "left"?), "zzz"',
    );
  });

  test.each([
    ["Ada", "string"],
    [null, "null"],
    [[], "array"],
    [5, "number"],
  ])("%j is not an object of arguments", (args, kind) => {
    expect(() => new User(args)).toThrow(`User: expected one object of named arguments (got ${kind})`);
    expect(() => new (define({ length: field({ default: 1 }) }))(args)).toThrow(ArgumentError);
  });

  test("any object can hold the arguments", () => {
    class Form {
      get name() {
        return "Ada";
      }
    }
    const sources = [
      new Form(),
      Object.create({ name: "Ada" }),
      Object.assign(Object.create(null), { name: "Ada" }),
      runInNewContext('({ name: "Ada" })'),
    ];
    for (const args of sources) expect(new User(args).name).toBe("Ada");
    expect(() => new User(Object.assign(new Form(), { stray: 1 }))).toThrow('unknown argument "stray"');
  });

  test("what Object.prototype supplies is never an argument", () => {
    const Odd = define({ valueOf: field({ default: 1 }), isAdmin: field({ default: false }) });
    expect(() => new Odd({ stray: 1 })).toThrow('unknown argument "stray"');
    expect(new Odd({ valueOf: 2 }).valueOf).toBe(2);
    Object.assign(Object.prototype, { isAdmin: true, planted: 1 });
    let odd;
    try {
      odd = new Odd({});
    } finally {
      delete Object.prototype.isAdmin;
      delete Object.prototype.planted;
    }
    expect({ ...odd }).toEqual({ valueOf: 1, isAdmin: false });
  });

  test("__proto__ and constructor keys in parsed JSON are refused and change no prototype", () => {
    const args = JSON.parse(
      '{"name":"","__proto__":{"planted":1},"constructor":{"prototype":{"planted":1}}}',
    );
    expect(() => new User(args)).toThrow('unknown arguments "__proto__", "constructor"');
    const Positional = define({ name: String }, { positional: ["name"] });
    expect(() => new Positional(undefined, args)).toThrow('unknown arguments "__proto__", "constructor"');
    expect({}.planted).toBeUndefined();
  });

  test("a call succeeds exactly when nothing is missing or unknown", () => {
    const keys = fc.constantFrom("name", "token", "age", "x", "y", "toString");
    fc.assert(
      fc.property(fc.dictionary(keys, fc.constantFrom(1, undefined)), (args) => {
        const given = Object.keys(args).filter((key) => args[key] !== undefined);
        const isValid =
          given.includes("name") && given.every((key) => ["name", "token", "age"].includes(key));
        if (isValid) expect(new User(args).name).toBe(1);
        else expect(() => new User(args)).toThrow(ArgumentError);
      }),
      { numRuns: 500 },
    );
  });
});

describe("positional arguments", () => {
  class Point extends define(
    { x: Number, y: field(Number, { default: 0 }), label: t.optional(String) },
    { positional: ["x", "y"] },
  ) {}

  test("come first, with the rest by name", () => {
    expect(String(new Point(1))).toBe("Point(x=1, y=0, label=undefined)");
    expect(String(new Point(1, undefined, { label: "a" }))).toBe('Point(x=1, y=0, label="a")');
  });

  test("mistakes are named", () => {
    expect(() => new Point()).toThrow('Point: missing argument "x"');
    expect(() => new Point(1, 2, 3)).toThrow("Point: too many arguments");
    expect(() => new Point(1, 2, {}, 4)).toThrow("Point: too many arguments");
    expect(() => new Point(1, 2, { x: 1 })).toThrow('"x" is given by position and by name');
    expect(() => new Point(1, 2, { lable: "" })).toThrow('did you mean "label"');
  });
});

describe("the order of construction", () => {
  test("is pre-init, each default and converter, validators, the class validator, post-init, freeze", () => {
    const trace = [];
    const note = (text, result) => (trace.push(text), result);
    const traced = (name) =>
      field({
        factory: (...args) => note(`default ${name} ${args.length}`, 1),
        converter: (...args) => note(`convert ${name} ${args.length}`, args[0]),
        validator: (_value, { name }, self) => note(`validate ${name} ${Object.keys(self)}`),
      });
    class Traced extends frozen({ a: traced("a"), b: traced("b") }, { validator: () => note("class") }) {
      [preInit](args) {
        note(`pre ${JSON.stringify(args)} ${Object.keys(this).length}`);
      }
      [postInit]() {
        note("post");
        this.b = 3;
      }
    }
    const instance = new Traced({ b: 2 });
    expect(trace).toEqual([
      'pre {"b":2} 0',
      "default a 0",
      "convert a 1",
      "convert b 1",
      "validate a a,b",
      "validate b a,b",
      "class",
      "post",
    ]);
    expect(instance.b).toBe(3);
    expect(() => (instance.b = 4)).toThrow(TypeError);
  });

  test("defaultFrom and withContext see the earlier fields, converted", () => {
    const Line = define({
      qty: field({ converter: [(text) => text.trim(), parseInt] }),
      twice: field({ init: false, defaultFrom: (self, { name }) => `${name} ${self.qty * 2}` }),
      total: field({ converter: withContext((price, { name }, self) => `${name} ${price * self.qty}`) }),
    });
    expect({ ...new Line({ qty: " 10 ", total: 3 }) }).toEqual({
      qty: 10,
      twice: "twice 20",
      total: "total 30",
    });
    expect(() => new Line({ qty: "1", total: 1, twice: "" })).toThrow('unknown argument "twice"');
  });

  test("an absent optional field skips its converter and validators", () => {
    const fail = () => false;
    const Maybe = define({
      a: field(t.optional(Number), { converter: Number, validator: fail }),
      b: field({ default: undefined, converter: Number, validator: fail }),
      c: field({ init: false, converter: Number, validator: fail }),
    });
    expect(Object.entries(new Maybe())).toEqual([
      ["a", undefined],
      ["b", undefined],
      ["c", undefined],
    ]);
    expect(() => new Maybe({ a: null })).toThrow(ValidationError);
  });

  test("instances never share a mutable default", () => {
    for (const value of [[], {}, new Map(), new Set(), new Date()]) {
      expect(() => makeClass("Bag", { items: field({ default: value }) })).toThrow(
        /Bag.items .* use factory/,
      );
    }
    const Bag = define({ items: field({ factory: () => [] }), none: field({ default: Object.freeze([]) }) });
    expect(new Bag().items).not.toBe(new Bag().items);
  });

  test("constant defaults keep their exact value", () => {
    const Zeros = define({ a: field({ default: 0 }), b: field({ default: -0 }), c: field({ default: NaN }) });
    expect(Object.values(new Zeros())).toEqual([0, -0, NaN]);
  });
});

describe("failures", () => {
  const failing = (options, value = -1) =>
    caught(() => new (makeClass("User", { age: field(options) }))({ age: value }));

  test("false fails, in the validator's own words if it has any", () => {
    const error = failing({
      validator: [() => true, () => {}, Object.assign((n) => n >= 0, { message: "must be >= 0" })],
    });
    expect(error).toBeInstanceOf(ValidationError);
    expect(error.message).toBe("User.age must be >= 0 (got -1)");
    expect(error.issues).toStrictEqual([{ path: ["age"], message: "must be >= 0 (got -1)" }]);
    expect(failing({ validator: Number.isInteger }, 1.5).message).toBe(
      "User.age is invalid: isInteger returned false (got 1.5)",
    );
  });

  test.each(["converter", "validator"])("what a %s throws is the cause", (option) => {
    const cause = new RangeError("too young");
    const thrower = () => {
      throw cause;
    };
    const error = failing({ [option]: thrower });
    expect(error.message).toBe("User.age is invalid: too young (got -1)");
    expect(error.cause).toBe(cause);
    expect(error.issues[0].cause).toBe(cause);
    expect(failing({ [option]: unwrapped(thrower) })).toBe(cause);
  });

  test("a result that is neither pass nor fail is an error that says so", () => {
    expect(failing({ validator: async () => true }).message).toContain("returned a Promise");
    expect(failing({ validator: () => Promise.reject(new Error("late")) }).message).toContain(
      "returned a Promise",
    );
    for (const result of [0, 1, "", null])
      expect(failing({ validator: () => result }).message).toContain("not true, false or undefined");
  });

  test("a nested class's failure extends the path", () => {
    const Inner = makeClass("Inner", { "zip code": field({ validator: () => false }) });
    const error = failing({ converter: (value) => new Inner({ "zip code": value }) });
    expect(error.issues[0].path).toEqual(["age", "zip code"]);
    expect(error.message).toMatch(/^User.age\["zip code"\] is invalid/);
  });

  test("a hidden or masked value stays out of the message and the issues", () => {
    for (const options of [{ validator: () => false }, { converter: JSON.parse }, { converter: BigInt }]) {
      const error = failing({ ...options, repr: false }, "hunter2");
      expect(error.message).toMatch(/^User.age is invalid/);
      expect(error.message + JSON.stringify(error.issues)).not.toContain("hunter2");
    }
    expect(failing({ validator: () => false, repr: () => "***" }, "hunter2").message).toMatch(
      /\(got \*\*\*\)$/,
    );
  });

  test("a huge value is shortened", () => {
    for (const value of ["x".repeat(1e6), new Array(1e6).fill([1, 2])]) {
      expect(failing({ validator: () => false }, value).message.length).toBeLessThan(160);
    }
  });

  test("the class validator names the class, and validate() runs everything again", () => {
    class Range extends define(
      { low: field({ validator: (n) => n >= 0 }), high: Number },
      { validator: (self) => self.low <= self.high, onSet: false },
    ) {}
    const error = caught(() => new Range({ low: 2, high: 1 }));
    expect(error.message).toBe("Range is invalid: a validator returned false (got Range(low=2, high=1))");
    expect(error.issues[0].path).toEqual([]);
    const range = new Range({ low: 1, high: 2 });
    range.low = 3;
    expect(() => validate(range)).toThrow("Range is invalid");
    range.low = -1;
    expect(() => validate(range)).toThrow("Range.low is invalid");
  });

  test("the switch turns off validators but not converters", () => {
    const Checked = define(
      { n: field({ converter: Number, validator: () => false }) },
      { validator: () => false },
    );
    configure({ validators: false });
    try {
      const checked = new Checked({ n: "1" });
      checked.n = "2";
      validate(checked);
      expect(checked.n).toBe(2);
    } finally {
      configure({ validators: true });
    }
    expect(() => new Checked({ n: 1 })).toThrow(ValidationError);
  });
});
