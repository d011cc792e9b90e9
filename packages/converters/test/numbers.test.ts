import { toBigInt, toBool, toInt, toNumber } from "@attrs/converters";
import { ValidationError } from "@attrs/kernel";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const integers: [string, number][] = [
  ["5", 5],
  [" +5 ", 5],
  ["-5", -5],
  ["007", 7],
  ["-0", 0],
  ["1e3", 1000],
  ["1E+3", 1000],
  ["1.5e3", 1500],
  ["1500e-2", 15],
  ["1.0", 1],
  ["12.00", 12],
  ["1000.000", 1000],
  ["5.", 5],
  ["0e999999999", 0],
  ["1_000_000", 1e6],
  ["\t5\r\n", 5],
  ["\u00a05\u202f", 5],
  ["\ufeff5", 5],
  ["\u200e\u22125", -5],
  ["\u20135", -5],
  ["5\u200b", 5],
  ["－１２", -12],
  ["١٩", 19],
  ["९", 9],
  ["𝟿", 9],
  ["9007199254740991", Number.MAX_SAFE_INTEGER],
];

const garbage: [unknown, string][] = [
  ["", "not blank"],
  [" \u00a0", "not blank"],
  ["12abc", 'got "12abc"'],
  ["1,5", "ambiguous: a comma"],
  ["1,000", "ambiguous: a comma"],
  ["1.234,5", "ambiguous: a comma"],
  ["1 000", "no separators"],
  ["1\u202f000", "no separators"],
  ["1'000", "no separators"],
  ["1.000.000", "no separators"],
  ["0x10", "base 10"],
  ["0b1", "base 10"],
  ["Infinity", "finite"],
  ["-inf", "finite"],
  ["NaN", "must be"],
  ["10²", "must be"],
  ["½", "must be"],
  ["$5", "must be"],
  ["5%", "must be"],
  ["--5", "must be"],
  ["- 5", "must be"],
  [".", "must be"],
  ["e3", "must be"],
  ["1e", "must be"],
  ["_1", "must be"],
  ["1__0", "must be"],
  ["1\n2", "must be"],
  [NaN, "got NaN"],
  [null, "got null"],
  [undefined, "got undefined"],
  [true, "got true"],
  [[5], "got [5]"],
  [new Date(0), "got Date"],
  [Symbol("s"), "got Symbol(s)"],
];

describe.each([
  ["toInt", toInt, (n: number): unknown => n],
  ["toBigInt", toBigInt, BigInt],
  ["toNumber", (value: string) => toNumber(value) + 0, (n: number): unknown => n],
])("%s", (_name, convert, expected) => {
  test.each(integers)("reads %j", (text, value) => expect(convert(text)).toBe(expected(value)));

  test.each(garbage)("refuses %o", (value, reason) => {
    expect(() => convert(value as string)).toThrow(ValidationError);
    expect(() => convert(value as string)).toThrow(reason);
  });

  test("either refuses any text clearly, or is idempotent on it", () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(..."0019.e-+_ ,") }), (text) => {
        let once;
        try {
          once = convert(text);
        } catch (error) {
          expect(error).toBeInstanceOf(ValidationError);
          return;
        }
        expect(convert(once as never)).toBe(once);
        expect(Number(once)).toBe(Number(text.replaceAll("_", "")) + 0);
      }),
      { numRuns: 1000 },
    );
  });

  test.each(["1", " ", "1,", "0", "1_"])("refuses a megabyte of %j", (unit) => {
    expect(() => convert(`1${unit.repeat(1_000_000)}x`)).toThrow(ValidationError);
  });
});

describe.each([toInt, toBigInt])("%o never rounds", (convert) => {
  test.each([1.5, "1.5", ".5", "1e-1", "1e-999999999", "1.0000000000000000001", "9007199254740990.5"])(
    "%j",
    (value) => {
      expect(() => convert(value)).toThrow("with no fraction");
    },
  );

  test("nor guesses whether 1.000 is one or a thousand", () => {
    expect(() => convert("1.000")).toThrow("ambiguous: the point");
  });

  test("nor trusts a number that may have lost digits", () => {
    expect(() => convert(2 ** 53)).toThrow("past 2^53");
    expect(() => convert(Infinity)).toThrow("must be an integer");
  });

  test("nor writes out a huge exponent", () => {
    expect(() => convert("1e999999999")).toThrow("too large an exponent");
  });
});

describe("at the limits of a number", () => {
  test.each(["9007199254740992", "9007199254740993", "-9007199254740993.0", 2n ** 53n])(
    "%s is refused",
    (value) => {
      expect(() => toInt(value)).toThrow("past 2^53");
      expect(() => toNumber(value)).toThrow("past 2^53");
    },
  );

  test("an exponent says that toNumber may round", () => {
    expect(toNumber("6.02e23")).toBe(6.02e23);
    expect(() => toInt("6.02e23")).toThrow("past 2^53");
    expect(toBigInt("6.02e23")).toBe(602n * 10n ** 21n);
  });

  test("text never overflows or underflows", () => {
    expect(() => toNumber("1e999")).toThrow("too large");
    expect(() => toNumber("1e-999")).toThrow("too close to zero");
  });

  test("toNumber leaves a number as it is", () => {
    for (const value of [Infinity, -0, 1e300, 0.1]) expect(toNumber(value)).toBe(value);
  });
});

describe("round trips", () => {
  test("integers", () => {
    fc.assert(fc.property(fc.maxSafeInteger(), (n) => toInt(String(n)) === n && toInt(BigInt(n)) === n));
  });

  test("bigints", () => {
    fc.assert(fc.property(fc.bigInt(), (n) => toBigInt(String(n)) === n));
  });

  test("doubles", () => {
    const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(fc.property(doubles, (n) => toNumber(n.toExponential()) === n));
    fc.assert(
      fc.property(fc.double({ noNaN: true, min: -1e15, max: 1e15 }), (n) => toNumber(String(n)) === n),
    );
  });
});

describe("toBool", () => {
  test.each([true, 1, 1n, "1", "true", "T", " Yes ", "y", "ON", "\ufeffTRUE\u00a0", "ｙｅｓ"])(
    "reads %o as true",
    (value) => {
      expect(toBool(value)).toBe(true);
    },
  );

  test.each([false, 0, -0, 0n, "0", "False", "f", "no\n", "N", "off"])("reads %o as false", (value) => {
    expect(toBool(value)).toBe(false);
  });

  test.each([[""], ["maybe"], ["yes please"], [2], [NaN], [null], [undefined], [["yes"]], ["constructor"]])(
    "refuses %o",
    (value) => {
      expect(() => toBool(value as string)).toThrow("must be true or false");
    },
  );
});
