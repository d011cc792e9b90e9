import { compare, deepHash, eq, equals, order } from "@attrs/compare";
import { field, frozen, t } from "@attrs/kernel";
import fc from "fast-check";
import Immutable from "immutable";
import { createRequire } from "node:module";
import { Temporal as Full } from "temporal-polyfill/full/implementation";
import { Temporal as Basic } from "temporal-polyfill/implementation";
import { describe, expect, test, vi } from "vitest";

class Box extends frozen({ value: field() }, { plugins: [eq(), order()] }) {}

/** The answers of every way to ask, which must all be the same. */
function answers(a: unknown, b: unknown) {
  const inBoxes = new Box({ value: a }).equals(new Box({ value: b }));
  return [...new Set([equals(a, b), equals(b, a), inBoxes, equals(new Set([a]), new Set([b]))])];
}

describe("someone else's equals", () => {
  test("never meets a stranger", () => {
    const spy = vi.fn(() => true);
    const lenient = (Base: new () => object) =>
      new (class extends Base {
        equals() {
          return spy();
        }
      })();
    for (const Base of [class {}, Map]) expect(answers(lenient(Base), lenient(Base))).toEqual([false]);
    expect(answers(lenient(class {}), { equals: () => spy() })).toEqual([false]);
    expect(spy).not.toHaveBeenCalled();
  });

  test("meets its relatives, and both must agree", () => {
    class Money {
      constructor(readonly cents: number) {}
      equals(other: Money) {
        return this.cents === other.cents;
      }
    }
    class Logged extends Money {
      override equals(other: Money) {
        return super.equals(other);
      }
    }
    class Picky extends Money {
      override equals(other: Money) {
        return other instanceof Picky;
      }
    }
    class Bound {
      equals = () => true;
    }
    expect(answers(new Money(1), new Logged(1))).toEqual([true]);
    expect(answers(new Logged(1), new Picky(1))).toEqual([false]);
    expect(answers(new Bound(), new Bound())).toEqual([true]);
  });

  test("meets its own class from another copy of its library", async () => {
    const Other = await import(createRequire(import.meta.url).resolve("immutable/dist/immutable.es.js"));
    expect(Other.List).not.toBe(Immutable.List);
    expect(answers(Immutable.List([1]), Other.List([1]))).toEqual([true]);
  });

  test("keeps its own RangeError, which is not taken for a full stack", () => {
    const error = new RangeError("Maximum call stack of coins");
    const equals_ = () => {
      throw error;
    };
    expect(() => equals({ equals: equals_ }, { equals: equals_ })).toThrow(error);
  });
});

describe("Temporal", () => {
  const native = (globalThis as { Temporal?: unknown }).Temporal;
  const implementations = fc.constantFrom<any>(Basic, Full, native ?? Full);
  /** Some values of each class, in ascending order. */
  const ladders = {
    Instant: ["1969-12-31T23:59:59Z", "2024-01-31T00:00Z", "2024-01-31T00:00:00.000000001Z"],
    ZonedDateTime: ["2024-01-31T09:00[Asia/Tokyo]", "2024-01-31T01:00[UTC]", "2024-01-31T02:00[UTC]"],
    PlainDate: ["-000001-01-01", "2024-01-31", "+010000-01-01"],
    PlainDateTime: ["2023-01-31T12:00", "2024-01-31T00:00", "2024-01-31T00:00:01"],
    PlainTime: ["00:00", "09:30", "23:59:59.5"],
    PlainYearMonth: ["2023-12", "2024-01", "2024-10"],
    PlainMonthDay: ["01-31", "02-09", "02-29"],
    Duration: ["-PT1H", "PT90M", "P1D"],
  };
  const places = fc.record({
    name: fc.constantFrom(...Object.keys(ladders)),
    rung: fc.nat(2),
    implementations,
  });
  const make = ({ name, rung, implementations }: any) =>
    implementations[name].from(ladders[name as keyof typeof ladders][rung]);

  test("values are equal, ordered and hashed by class and value, whatever implements them", () => {
    expect(Basic.PlainDate).not.toBe(Full.PlainDate);
    fc.assert(
      fc.property(places, places, fc.boolean(), (left, other, isSameClass) => {
        const right = isSameClass ? { ...other, name: left.name } : other;
        const [a, b] = [make(left), make(right)];
        const isEqual = left.name === right.name && left.rung === right.rung;
        expect(answers(a, b)).toEqual([isEqual]);
        expect(deepHash(a) === deepHash(b)).toBe(isEqual);
        const ordering = () => new Box({ value: a }).compareTo(new Box({ value: b }));
        if (left.name === right.name) expect(ordering()).toBe(Math.sign(left.rung - right.rung));
        else expect(ordering).toThrow(/Cannot order by Box.value: .* have no order/);
      }),
      { numRuns: 400 },
    );
  });

  test("one moment in two zones or calendars is a tie, but unequal", () => {
    const moment = Full.ZonedDateTime.from("2024-01-31T09:00[Asia/Kolkata]");
    const day = moment.toPlainDate();
    for (const [a, b] of [
      [moment, moment.withTimeZone("UTC")],
      [day, day.withCalendar("hebrew")],
      [Full.Duration.from("PT1H"), Full.Duration.from("PT60M")],
    ]) {
      expect([equals(a, b), compare(a, b)]).toEqual([false, 0]);
    }
    const aliased = moment.withTimeZone("Asia/Calcutta");
    expect([equals(moment, aliased), deepHash(moment)]).toEqual([true, deepHash(aliased)]);
  });

  test("durations with months have no order, unless they are equal", () => {
    const month = () => Basic.Duration.from("P1M");
    expect(compare(month(), month())).toBe(0);
    expect(() => compare(month(), Basic.Duration.from("P30D"))).toThrow(TypeError);
  });

  test("a subclass with an equals of its own is not hashed by what it may ignore", () => {
    class Year extends Basic.PlainDate {
      override equals(other: Year) {
        return this.year === other.year;
      }
    }
    const [a, b] = [new Year(2024, 1, 1), new Year(2024, 2, 2)];
    expect([equals(a, b), deepHash(a)]).toEqual([true, deepHash(b)]);
  });
});

test.each<[string, (text: string) => object]>([
  ["URL", (text) => new URL(`https://example.com/${text}`)],
  ["URLSearchParams", (text) => new URLSearchParams({ q: text })],
  ["Intl.Locale", (text) => new Intl.Locale(text)],
])("a %s is compared and hashed by its text", (_, make) => {
  expect(answers(make("en"), make("en"))).toEqual([true]);
  expect(answers(make("en"), make("de"))).toEqual([false]);
  expect(answers(make("en"), String(make("en")))).toEqual([false]);
  expect(["en", "de"].map((text) => deepHash(make(text)) === deepHash(make("en")))).toEqual([true, false]);
});

describe("a declared type", () => {
  const plugins = [eq()];
  class Stop extends frozen({ at: Date, n: t.int }, { plugins }) {}
  class Route extends frozen({ stops: t.array(t.nullable(Stop)) }, { plugins }) {}
  const stop = (n: unknown, at: unknown = new Date(0)) => new Stop({ at, n } as never);

  test("changes no answer, in short lists and long ones, whatever they hold", () => {
    const items = fc.constantFrom<() => unknown>(
      () => stop(1),
      () => stop(NaN),
      () => stop([1]),
      () => stop(1, new Date(NaN)),
      () => stop(1, Object.assign(new Date(0), { equals: () => true })),
      () => stop(1, null),
      () => null,
      () => ({ at: new Date(0), n: 1 }),
    );
    fc.assert(
      fc.property(items, items, fc.constantFrom(0, 70), (a, b, padding) => {
        const route = (last: () => unknown) =>
          new Route({ stops: [...Array.from({ length: padding }, () => stop(0)), last()] } as never);
        expect(route(a).equals(route(b))).toBe(a === b);
      }),
      { numRuns: 300 },
    );
  });

  test("does not hide a cycle", () => {
    const loop = () => {
      const route = new Route({ stops: [] });
      route.stops.push(stop(route));
      return route;
    };
    expect(loop().equals(loop())).toBe(true);
  });

  test("does not make a value that is reached by many paths costly", () => {
    let Level: any = Stop;
    let [a, b] = [stop(1), stop(1)];
    for (let level = 0; level < 60; level++) {
      Level = class extends (
        frozen({ left: Level as typeof Stop, right: Level as typeof Stop }, { plugins })
      ) {};
      [a, b] = [a, b].map((inner) => new Level({ left: inner, right: inner }));
    }
    expect(a.equals(b)).toBe(true);
  });
});
