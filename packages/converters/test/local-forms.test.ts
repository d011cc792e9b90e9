import {
  givesInteger,
  optional,
  pipe,
  toDate,
  toDateWith,
  toInt,
  toNumber,
  toNumberWith,
} from "@attrs/converters";
import { DefinitionError, field, frozen, unwrapped, ValidationError, withContext } from "@attrs/kernel";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";

const dmy = toDateWith({ order: "dmy" });
const mdy = toDateWith({ order: "mdy" });
const comma = toNumberWith({ decimal: "," });
const point = toNumberWith({ decimal: "." });

describe("toDate", () => {
  test.each(["2024/01/31", "2024.1.31", "2024/01/31 00:00"])("reads %j", (text) =>
    expect(toDate(text)).toEqual(new Date("2024-01-31")),
  );

  test.each([
    ["01/02/2024", /is ambiguous: the day or the month.*toDateWith\(\{ order \}\)/],
    ["01/31/2015", /^value must start with a four-digit year.*order: "mdy"/],
    ["31.01.2015 09:30", /^value must start with a four-digit year.*order: "dmy"/],
    ["5/5/2015", /^value must start with a four-digit year.*toDateWith\(\{ order \}\)/],
    ["31/31/2015", /is not a real date/],
    ["00/01/2015", /is not a real date/],
    ["31-Jan-2015", /toDateWith.*month names/],
    ["2024/01-31", /must be an ISO date/],
  ])("says what is true of %j", (text, message) => expect(() => toDate(text)).toThrow(message));
});

describe("toDateWith", () => {
  test.each(["01/02/2024", "1.2.2024", "1. 2. 2024.", "01-02-2024", "\ufeff１/２/２０２４ "])(
    "reads %j in the order given",
    (text) => expect([dmy(text), mdy(text)]).toEqual([new Date("2024-02-01"), new Date("2024-01-02")]),
  );

  test.each([
    ["2024-02-01", "2024-02-01"],
    ["2024. 2. 1.", "2024-02-01"],
    ["1 February 2024", "2024-02-01"],
    ["01-FEB-2024", "2024-02-01"],
    ["Sept. 2nd, 2024", "2024-09-02"],
    ["May 1, 2024 at 9:30\u202fPM", "2024-05-01T21:30Z"],
    ["2024-02-01 12:05 a.m.", "2024-02-01T00:05Z"],
    ["2/2/2024, 12:05:09 PM +01:00", "2024-02-02T11:05:09Z"],
    ["2/2/2024 9pm", "2024-02-02T21:00Z"],
  ])("reads %j alike in both orders", (text, iso) =>
    expect([dmy(text), mdy(text)]).toEqual([new Date(iso), new Date(iso)]),
  );

  test.each([
    ["01/31/2024", "must be day, month and year, as in 31/01/2024"],
    ["30/02/2024", "that month has days 1 to 29"],
    ["1/2/24", "earliestYear"],
    ["1/2/202", "must be day, month and year"],
    ["1/2", "must be day, month and year"],
    ["1/2-2024", "must be day, month and year"],
    ["Jan 2024", "must be day, month and year"],
    ["1 Mai 2024", "an English name"],
    ["1/2/2024 13:00 PM", "an hour from 1 to 12"],
    ["1/2/2024 9:30 EST", "an offset"],
    ["45322", "a bare number"],
    [" ", "not blank"],
    [null, "must be an ISO date"],
  ])("refuses %j", (text, reason) => {
    expect(() => dmy(text as string)).toThrow(ValidationError);
    expect(() => dmy(text as string)).toThrow(reason);
  });

  test("puts a two-digit year in the century that it is given", () => {
    const read = toDateWith({ order: "mdy", earliestYear: 1950 });
    const years = ["1/31/50", "1/31/99", "31-Jan-00", "1/31/49", "1/31/1949"].map(read);
    expect(years.map((date) => date.getUTCFullYear())).toEqual([1950, 1999, 2000, 2049, 1949]);
  });

  test("reads what toISOString and Intl write", () => {
    fc.assert(fc.property(fc.date({ noInvalidDate: true }), (date) => +dmy(date.toISOString()) === +date));
    const readers = { "en-US": mdy, "en-GB": dmy, "de-DE": dmy, "fr-FR": dmy, "cs-CZ": dmy, "ja-JP": mdy };
    for (const [locale, read] of Object.entries(readers)) {
      fc.assert(
        fc.property(fc.nat(), (seconds) => {
          const date = new Date(seconds * 1000);
          expect(read(date.toLocaleString(locale, { timeZone: "UTC" }))).toEqual(date);
        }),
        { numRuns: 25 },
      );
    }
  });
});

describe("toNumberWith", () => {
  test.each([
    ["1.234,5", "1,234.5", 1234.5],
    ["1.234", "1,234", 1234],
    ["1,234", "1.234", 1.234],
    [",5", ".5", 0.5],
    ["\u22121\u202f234\u202f567,89", "-1 234 567.89", -1234567.89],
    ["1’234,5", "1'234.5", 1234.5],
    ["1,5E+03", "1.5e3", 1500],
    ["1234567", "12,34,567", 1234567],
  ])("reads %j and %j", (withComma, withPoint, number) =>
    expect([comma(withComma), point(withPoint)]).toEqual([number, number]),
  );

  test.each(["1,5", "0,123", "1234,567", "1,2345", ",123", "1,,234", "1,234 567", "1.234,5", "1.2.3", "1 2"])(
    "refuses the misplaced separator in %j",
    (text) => {
      expect(() => point(text)).toThrow(`as in 1,234.5 (got "${text}")`);
      const swapped = text.replace(/[.,]/g, (mark) => (mark === "," ? "." : ","));
      expect(() => comma(swapped)).toThrow(`as in 1.234,5 (got "${swapped}")`);
    },
  );

  test.each([
    ["", "not blank"],
    ["$1,234.50", "no currency"],
    ["12%", "no currency, %"],
    ["(1,234)", "brackets"],
    ["1,234-", "any minus first"],
    ["1,234_5", "must be a number"],
    ["9,007,199,254,740,993", "past 2^53 - 1"],
    [NaN, "must be a number"],
  ])("refuses %j", (value, reason) => expect(() => point(value)).toThrow(reason));

  test("reads what Intl writes", () => {
    const readers = { "en-US": point, "en-IN": point, "de-CH": point, "de-DE": comma, "sv-SE": comma };
    for (const [locale, read] of Object.entries(readers)) {
      const { format } = new Intl.NumberFormat(locale);
      fc.assert(fc.property(fc.integer(), (cents) => read(format(cents / 100)) === cents / 100));
    }
  });

  test.each([
    ["1,5", "is ambiguous"],
    [",5", "is ambiguous"],
    ["1,234.5", "no separators"],
    ["1,000,000", "no separators"],
    ["1.000", "is ambiguous"],
  ])("is named by the error for %j", (text, reason) =>
    expect(() => toInt(text)).toThrow(new RegExp(`${reason}.*toNumberWith`)),
  );
});

test("both name the class and field, and leave their own results unchanged", () => {
  class Sale extends frozen({
    on: field(Date, { converter: dmy }),
    units: field(Number, { converter: pipe(comma, toInt) }),
  }) {}
  const sale = new Sale({ on: "31.1.2024", units: "1.000" });
  expect({ ...new Sale({ ...sale }) }).toEqual({ on: new Date("2024-01-31"), units: 1000 });
  expect(() => new Sale({ on: "1/31/2024", units: 1 })).toThrow("Sale.on must be day, month and year");
});

test.each([
  () => toDateWith(undefined as never),
  () => toDateWith("01/02/2024" as never),
  () => toDateWith({ order: "ymd" as never }),
  () => toDateWith({ order: "dmy", earliestYear: 50 }),
  () => toDateWith({ order: "dmy", zone: "UTC" } as never),
  () => toNumberWith({} as never),
  () => toNumberWith({ decimal: ",", group: "." } as never),
])("bad options are a DefinitionError (%#)", (make) => expect(make).toThrow(DefinitionError));

test("givesInteger knows toInt, from another copy too, and what ends in it", async () => {
  vi.resetModules();
  const other = await import("@attrs/converters");
  expect(other.toInt).not.toBe(toInt);
  const withField = withContext((value: string) => value);
  const integers = [other.toInt, optional(toInt), pipe(withField, toInt), unwrapped(toInt)];
  expect(integers.map(givesInteger)).toEqual([true, true, true, true]);
  const others = [toNumber, pipe(toInt, (count) => count / 2), pipe(), undefined];
  expect(others.map(givesInteger)).toEqual([false, false, false, false]);
});
