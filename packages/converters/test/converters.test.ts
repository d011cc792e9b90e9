import {
  autoConvert,
  defaultIfNull,
  optional,
  pipe,
  toBigInt,
  toBool,
  toDate,
  toInt,
  toNumber,
} from "@attrs/converters";
import {
  define,
  DefinitionError,
  evolve,
  field,
  fieldsByName,
  frozen,
  makeClass,
  override,
  t,
  takesContext,
  ValidationError,
  withContext,
} from "@attrs/kernel";
import { describe, expect, test, vi } from "vitest";

const trim = (text: string): string => text.trim();

describe("in a class", () => {
  test("a refusal names the class, the field, the cause and the value, and has no cause of its own", () => {
    const User = makeClass("User", { age: field(Number, { converter: toInt }) });
    expect(() => new User({ age: "12abc" })).toThrow(
      expect.objectContaining({
        name: "ValidationError",
        message: 'User.age must be an integer (got "12abc")',
      }),
    );
    expect.assertions(3);
    try {
      new User({ age: "" });
    } catch (error: any) {
      expect(error.issues).toStrictEqual([
        { path: ["age"], message: 'must be an integer, not blank (got "")' },
      ]);
      expect("cause" in error).toBe(false);
    }
  });

  test.each([toInt, toNumber, toBigInt, toBool, toDate])(
    "%o keeps a hidden value out of its error",
    (converter) => {
      const Secret = makeClass("Secret", { pin: field({ converter: converter as any, repr: false }) });
      for (const pin of ["4321,9", "4321-02-30", "4321e99999", "4321-01-01 09:00 4321"]) {
        expect(() => new Secret({ pin })).toThrow(ValidationError);
        expect(() => new Secret({ pin })).not.toThrow(/4321/);
      }
    },
  );

  test("overriding only the default keeps the converter", () => {
    class Base extends define({ port: field(Number, { default: "80", converter: toInt }) }) {}
    class Secure extends define({ port: override({ default: 443 }) }, { extends: Base }) {}
    expect([new Base().port, new Secure().port, new Secure({ port: "81" }).port]).toEqual([80, 443, 81]);
  });
});

describe("optional", () => {
  test("lets null and undefined through, and converts all else", () => {
    const convert = optional(toInt) as (value: unknown) => unknown;
    expect([null, undefined, "0", 0].map(convert)).toEqual([null, undefined, 0, 0]);
    expect(() => convert("")).toThrow("not blank");
  });

  test("takes a list", () => {
    expect(optional([trim, (text: string) => text.length])(" ab ")).toBe(2);
  });

  test("refuses what is no converter", () => {
    expect(() => optional(undefined as any)).toThrow("optional() takes converter functions (got undefined)");
  });
});

describe("pipe", () => {
  test("runs in order, and with no steps changes nothing", () => {
    expect(pipe(trim, (text) => text + "0", toInt)(" 4 ")).toBe(40);
    expect(pipe()("same")).toBe("same");
  });

  test("gives a plain step one argument, also beside a step that takes context", () => {
    const label = withContext((value: number, { name }, self) => `${name}=${value}${self.unit}`);
    const Size = makeClass("Size", {
      unit: String,
      width: field({ converter: optional(pipe(parseInt, pipe(label))) }),
    });
    const size = new Size({ unit: "cm", width: "010" });
    expect(size.width).toBe("width=10cm");
    size.width = "7";
    expect(size.width).toBe("width=7cm");
    expect(new Size({ unit: "cm", width: null }).width).toBeNull();
  });

  test("asks for context only if a step does", () => {
    expect(takesContext(optional(pipe(trim, toInt)))).toBe(false);
  });

  test("what a step throws is the cause", () => {
    const Doc = makeClass("Doc", { body: field({ converter: pipe(trim, JSON.parse) }) });
    expect(() => new Doc({ body: "{" })).toThrow(expect.objectContaining({ cause: expect.any(SyntaxError) }));
  });

  test("refuses a step that is no function", () => {
    expect(() => pipe(trim, 5 as any)).toThrow(DefinitionError);
  });
});

describe("defaultIfNull", () => {
  test("replaces null and undefined, and no other falsy value", () => {
    const values = [null, undefined, 0, "", false, NaN];
    expect(values.map(defaultIfNull<unknown>(7))).toEqual([7, 7, 0, "", false, NaN]);
  });

  test("calls a factory once for each null, with no arguments", () => {
    const factory = vi.fn(() => []);
    const convert = defaultIfNull({ factory });
    expect(convert(null)).not.toBe(convert(null));
    convert([]);
    expect(factory.mock.calls).toEqual([[], []]);
  });

  test.each([[[]], [{}], [new Map()], [new Set()], [new Date()]])("refuses to share %o", (mutable) => {
    expect(() => defaultIfNull(mutable)).toThrow("pass { factory");
  });

  test("takes a frozen constant", () => {
    const none = Object.freeze([]);
    expect(defaultIfNull(none)(null)).toBe(none);
  });

  test("refuses bad arguments", () => {
    expect(() => (defaultIfNull as any)()).toThrow("takes a default, or { factory }");
    expect(() => defaultIfNull({ factory: 1 })).toThrow("takes a function as its factory");
    expect(() => defaultIfNull({ factory: Array, default: 1 })).toThrow('unknown option "default"');
  });
});

describe("autoConvert", () => {
  class Settings extends frozen(
    {
      port: Number,
      debug: field(Boolean, { default: "no" as any }),
      id: t.optional(BigInt),
      since: t.optional(t.nullable(Date)),
      limit: field(t.nullable(Number), { default: Infinity }),
      host: t.optional(String),
    },
    { plugins: [autoConvert()] },
  ) {}

  test("converts by type, defaults too", () => {
    const settings = new Settings({ port: " 80 ", id: "12", since: "2024-01-31", host: " a " });
    expect({ ...settings }).toEqual({
      port: 80,
      debug: false,
      id: 12n,
      since: new Date("2024-01-31T00:00Z"),
      limit: Infinity,
      host: " a ",
    });
    expect(evolve(settings, { debug: "ON" }).debug).toBe(true);
  });

  test("lets null through only where the type has it", () => {
    expect(new Settings({ port: 1, since: null, limit: null })).toMatchObject({ since: null, limit: null });
    expect(() => new Settings({ port: 1, id: null })).toThrow("Settings.id must be an integer (got null)");
    expect(() => new Settings({ port: null })).toThrow("Settings.port must be a number (got null)");
  });

  test("leaves alone a field with a converter, and every other type", () => {
    const Mixed = makeClass(
      "Mixed",
      {
        own: field(Number, { converter: parseFloat }),
        list: t.array(Number),
        either: t.union(Number, String),
        untyped: field(),
        later: t.lazy(() => expect.unreachable()),
      },
      { plugins: [autoConvert()] },
    );
    expect(Object.values(fieldsByName(Mixed)).map((each) => each.converter)).toEqual([
      parseFloat,
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
  });

  test("applies to a subclass's fields, once, and on assignment", () => {
    class Base extends define({ a: Number }, { plugins: [autoConvert()] }) {}
    class Child extends define({ b: Boolean }, { extends: Base }) {}
    const child = new Child({ a: "1", b: "y" });
    child.a = "2" as any;
    expect(() => (child.a = "x" as any)).toThrow("Child.a must be a number");
    expect({ ...child }).toEqual({ a: 2, b: true });
    expect(fieldsByName(Child).a.converters).toEqual([toNumber]);
  });
});
