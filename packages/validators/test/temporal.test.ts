import { ge, gt, le, lt, ne, oneOf } from "@attrs/validators";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";

const passes = (validator: any, value: unknown): boolean => validator(value);

// Where the runtime has no Temporal, the polyfill meets itself.
const Native: typeof Temporal = (globalThis as any).Temporal ?? Temporal;

describe.each([
  ["PlainDate", "2024-01-31", "2024-02-01"],
  ["PlainTime", "09:30", "10:00"],
  ["PlainDateTime", "2024-01-31T09:30", "2024-01-31T09:30:00.000000001"],
  ["PlainYearMonth", "2023-12", "2024-01"],
  ["Instant", "2024-01-31T09:30+05:00", "2024-01-31T05:00Z"],
  ["ZonedDateTime", "2024-01-31T09:30[Asia/Tokyo]", "2024-01-31T05:00[UTC]"],
  ["Duration", "PT90M", "PT2H"],
] as const)("%s", (name, early, late) => {
  const bound = Temporal[name].from(early);

  test.each([Temporal, Native])("is ordered and matched by value (%#)", (implementation) => {
    const [same, later] = [early, late].map((text) => implementation[name].from(text));
    const validators = [lt(bound), le(bound), ge(bound), gt(bound), oneOf([bound]), ne(bound)];
    expect(validators.map((each) => passes(each, same))).toEqual([false, true, true, false, true, false]);
    expect(validators.map((each) => passes(each, later))).toEqual([false, false, true, true, false, true]);
  });

  test("fails a value of another kind", () => {
    for (const other of [early, new Date(), null, Temporal.PlainMonthDay.from("01-31")]) {
      expect([ge(bound), le(bound), oneOf([bound])].some((each) => passes(each, other))).toBe(false);
    }
  });
});

test("a date is no date and time", () => {
  const date = Temporal.PlainDate.from("2024-01-31");
  expect([ge(date), oneOf([date])].some((each) => passes(each, date.toPlainDateTime()))).toBe(false);
  expect(ge(date).message).toMatch(/^must be >= .*2024-01-31/);
});

test("a month and day has no order", () => {
  expect(() => ge(Temporal.PlainMonthDay.from("01-31"))).toThrow("ge() takes");
});

test("URLs match by their text", () => {
  const home = oneOf([new URL("https://example.com")]);
  expect(passes(home, new URL("https://EXAMPLE.com/"))).toBe(true);
  expect(passes(home, new URL("https://example.com/a"))).toBe(false);
  expect(passes(home, "https://example.com/")).toBe(false);
});
