import { tagOf } from "@attrs/kernel";
import { dateFrom, EXPECTED } from "./calendar";
import { refuse } from "./refuse";
import { tidy } from "./text";

const YEAR_FIRST = /^(\d{4}|(?!-0{6})[+-]\d{6})([-/.])(\d\d?)\2(\d\d?)(?:(?:T| +)(\S.*))?$/i;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?\d\d/;

/** UTC as `toISOString` writes it, or its date alone: every engine reads this alike, and fast. */
const CANONICAL =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z)?$/;

const TIMESTAMP =
  "is ambiguous: a bare number may be a year, seconds or milliseconds, so pass a Date, or write 2024-01-31";

/** Explains a date that starts with a day and a month, in one order or the other. */
function refuseYearLast(value: string, first: number, second: number): never {
  if (!first || !second || Math.min(first, second) > 12) refuse(value, "is not a real date");
  const remedy = "write year-month-day, as in 2024-01-31";
  if (first !== second && Math.max(first, second) <= 12) {
    const complaint = "is ambiguous: the day or the month may come first";
    refuse(value, `${complaint}, so ${remedy}, or use toDateWith({ order })`);
  }
  const order = first === second ? "" : `: "${first > 12 ? "dmy" : "mdy"}"`;
  refuse(value, "must start with a four-digit year", `${remedy}, or use toDateWith({ order${order} })`);
}

function refuseText(value: string, text: string): never {
  if (!text) refuse(value, "must be a date, not blank");
  if (/^-?\d+$/.test(text)) refuse(value, TIMESTAMP);
  const [, first, , second] = YEAR_LAST.exec(text) ?? [];
  if (first) refuseYearLast(value, Number(first), Number(second));
  const mayNameMonth = /\d/.test(text) && /^[\d .,/-]*[a-z]{3}/i.test(text);
  refuse(value, EXPECTED, mayNameMonth ? "toDateWith({ order }) reads English month names" : undefined);
}

/**
 * Converts a date that starts with its year, with or without a time after `T` or a space, and lets a valid
 * `Date` through. Text with no offset is UTC on every machine. Digits finer than a millisecond are dropped.
 */
export function toDate(value: string | Date): Date {
  if (typeof value !== "string") {
    if (tagOf(value) !== "Date") refuse(value, Number.isFinite(value) ? TIMESTAMP : EXPECTED);
    return Number.isNaN(value.getTime()) ? refuse(value, "is not a real date") : value;
  }
  if (CANONICAL.test(value)) {
    const date = new Date(value);
    // Some engines roll February 30 over into March.
    const day = Number(value.slice(8, 10));
    if (day <= 28 || date.getUTCDate() === day) return date;
  }
  const text = tidy(value);
  const [, year, , month, day, time] = YEAR_FIRST.exec(text) ?? refuseText(value, text);
  return dateFrom({ year: Number(year), month: Number(month), day: Number(day), time }, value);
}
