import { tagOf } from "@attrs/kernel";
import { equalityRootOf } from "./family";

// Temporal's classes are known by their tags, which are the same natively and in every polyfill. One
// implementation cannot read another's objects, but each reads ISO text wherever it takes an object.

/** What the classes have between them. */
export interface TemporalValue {
  readonly constructor: { compare(a: unknown, b: unknown): number };
  readonly equals?: (other: unknown) => boolean;
  readonly epochNanoseconds?: bigint;
  readonly calendarId?: string;
  readonly monthCode?: string;
  readonly day?: number;
  readonly years?: number;
  readonly months?: number;
  readonly weeks?: number;
  toString(): string;
}

export function isTemporal(value: object): value is TemporalValue {
  return tagOf(value).startsWith("Temporal.");
}

/** `value` in a form that the methods of `reader`, which has the same tag, can take. */
export function readableBy(reader: TemporalValue, value: TemporalValue): TemporalValue | string {
  return reader.constructor === value.constructor ? value : value.toString();
}

/** A primitive on which equal values agree, or `undefined` where a subclass has its own idea of equality. */
export function temporalKey(value: TemporalValue): bigint | string | undefined {
  if (value.equals !== (equalityRootOf(value) as TemporalValue).equals) return undefined;
  // Two ZonedDateTimes can be equal under two names for one zone.
  return value.epochNanoseconds ?? value.toString();
}

function hasCalendarUnits({ years, months, weeks }: TemporalValue): boolean {
  return !!(years || months || weeks);
}

function orderMonthDays(a: TemporalValue, b: TemporalValue): number | undefined {
  if (a.calendarId !== b.calendarId) return undefined;
  // The codes sort as the months do: M05, M05L, M06.
  return a.monthCode === b.monthCode ? a.day! - b.day! : a.monthCode! < b.monthCode! ? -1 : 1;
}

/** Negative, zero or positive, or `undefined` where Temporal gives the two no order. */
export function orderTemporals(a: TemporalValue, b: TemporalValue): number | undefined {
  const tag = tagOf(a);
  if (tag !== tagOf(b)) return undefined;
  if (tag === "Temporal.PlainMonthDay") return orderMonthDays(a, b);
  // How long a month is depends on when it starts.
  if (tag === "Temporal.Duration" && (hasCalendarUnits(a) || hasCalendarUnits(b))) return undefined;
  return a.constructor.compare(a, readableBy(a, b));
}
