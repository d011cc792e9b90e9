import { toDate } from "@attrs/converters";
import { ValidationError } from "@attrs/kernel";
import fc from "fast-check";
import { runInNewContext } from "node:vm";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => void vi.unstubAllEnvs());

test.each([
  ["2024-01-31", "2024-01-31T00:00:00.000Z"],
  ["2024-1-5", "2024-01-05T00:00:00.000Z"],
  ["\ufeff 2024\u201101\u201131\u00a09:30 ", "2024-01-31T09:30:00.000Z"],
  ["2024-01-31t09:30:15z", "2024-01-31T09:30:15.000Z"],
  ["2024-01-31 09:30:15,5", "2024-01-31T09:30:15.500Z"],
  ["2024-01-31 23:59:59.999999+00", "2024-01-31T23:59:59.999Z"],
  ["2024-01-31T09:30+05:30", "2024-01-31T04:00:00.000Z"],
  ["2024-01-31 23:30:00 \u22120800", "2024-02-01T07:30:00.000Z"],
  ["2024-01-31 09:30:00 UTC", "2024-01-31T09:30:00.000Z"],
  ["2024-12-31T24:00", "2025-01-01T00:00:00.000Z"],
  ["2000-02-29", "2000-02-29T00:00:00.000Z"],
  ["0024-01-31", "0024-01-31T00:00:00.000Z"],
  ["+275760-09-13T01:00+01:00", "+275760-09-13T00:00:00.000Z"],
  ["-271821-04-19T23:00-01:00", "-271821-04-20T00:00:00.000Z"],
])("reads %j", (text, iso) => expect(toDate(text).toISOString()).toBe(iso));

test.each([
  ["", "not blank"],
  ["2024-02-30", "not a real date: that month has days 1 to 29"],
  ["1900-02-29", "days 1 to 28"],
  ["2024-01-00", "not a real date"],
  ["2024-13-01", "months run from 1 to 12"],
  ["01/02/2024", "ambiguous: the day or the month"],
  ["1.2.24", "ambiguous: the day or the month"],
  ["1706693400", "ambiguous: a bare number"],
  [1706693400, "ambiguous: a bare number"],
  ["2024-01", "must be an ISO date"],
  ["Jan 31, 2024", "must be an ISO date"],
  ["2024-01-31T", "must be an ISO date"],
  ["2024-01-31T09", "must be an ISO date"],
  ["2024-01-31T09:30:00 02:00", "must be an ISO date"],
  ["-000000-01-01", "must be an ISO date"],
  ["2024-01-31T24:01", "not a real time"],
  ["2024-01-31T09:60", "not a real time"],
  ["2016-12-31T23:59:60Z", "not a real time"],
  ["2024-01-31 9:30 PM", "24-hour time"],
  ["2024-01-31 09:30 EST", "an offset such as +02:00"],
  ["2024-01-31T09:30+25:00", "an offset such as +02:00"],
  ["+275760-09-14", "outside the range"],
  [new Date(NaN), "not a real date"],
  [null, "must be an ISO date"],
  [{}, "must be an ISO date"],
])("refuses %o", (value, reason) => {
  expect(() => toDate(value as string)).toThrow(ValidationError);
  expect(() => toDate(value as string)).toThrow(reason);
});

test.each(["America/Los_Angeles", "Asia/Kolkata"])("a time with no offset is UTC in %s too", (zone) => {
  vi.stubEnv("TZ", zone);
  expect(new Date(0).getTimezoneOffset()).not.toBe(0);
  expect(toDate("2024-03-10 02:30").toISOString()).toBe("2024-03-10T02:30:00.000Z");
});

test("lets a Date through, from any realm", () => {
  for (const date of [new Date(5), runInNewContext("new Date(5)")]) expect(toDate(date)).toBe(date);
});

test("reads back whatever toISOString writes", () => {
  const recent = fc.date({ noInvalidDate: true, min: new Date("0000-01-01"), max: new Date("9999-12-31") });
  fc.assert(
    fc.property(recent, (date) =>
      [date.toISOString(), date.toISOString().replace("T", " ")].every((text) => +toDate(text) === +date),
    ),
  );
  fc.assert(
    fc.property(fc.date({ noInvalidDate: true }), (date) => +toDate(date.toISOString()) === +date),
    { numRuns: 1000 },
  );
});

test("refuses a megabyte of padding inside a date", () => {
  const padding = " ".repeat(1_000_000);
  expect(() => toDate(`2024-01-31${padding}x\ny`)).toThrow(ValidationError);
  expect(() => toDate(`2024-01-31 09:30${padding}1`)).toThrow(ValidationError);
});
