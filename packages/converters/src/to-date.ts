import { tagOf } from "@attrs/kernel";
import { refuse } from "./refuse";
import { tidy } from "./text";

const DATE = /^(\d{4}|(?!-0{6})[+-]\d{6})-(\d\d?)-(\d\d?)(?:(?:T| +)(\S.*))?$/i;
const TIME = /^(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? *([^\d :.,].*)?$/;
const OFFSET = /^(?:Z|UTC|GMT|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)$/i;

/** UTC as `toISOString` writes it, or its date alone: every engine reads this alike, and fast. */
const CANONICAL =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z)?$/;

const MINUTE = 60_000;
const DAY = 86_400_000;
/** The calendar repeats itself every 400 years. */
const CYCLE = 146_097 * DAY;

const EXPECTED = "must be an ISO date, such as 2024-01-31 or 2024-01-31T09:30:00Z";
const TIMESTAMP = "is ambiguous: a bare number may be a year, seconds or milliseconds, so pass a Date";

function complaintAbout(text: string): string {
  if (!text) return "must be a date, not blank";
  if (/^-?\d+$/.test(text)) return TIMESTAMP;
  return /^\d\d?([-/.])\d\d?\1\d\d/.test(text)
    ? "is ambiguous: the day or the month may come first, so write year-month-day, as in 2024-01-31"
    : EXPECTED;
}

/** When a day starts, in milliseconds since 1970. */
function startOfDay(year: number, month: number, day: number, value: string): number {
  if (month < 1 || month > 12) refuse(value, "is not a real date", "months run from 1 to 12");
  // Date.UTC takes the year 24 for 1924, and gives up at the ends of the range, so it gets a like year.
  const like = 2000 + (year % 400);
  const days = (Date.UTC(like, month) - Date.UTC(like, month - 1)) / DAY;
  if (day < 1 || day > days) refuse(value, "is not a real date", `that month has days 1 to ${days}`);
  return Date.UTC(like, month - 1, day) + ((year - like) / 400) * CYCLE;
}

/** How long after midnight UTC a time is, in milliseconds. */
function timeOfDay(text: string, value: string): number {
  const [, hour, minute, second = 0, fraction = "", zone = "Z"] = TIME.exec(text) ?? refuse(value, EXPECTED);
  const time =
    (Number(hour) * 60 + Number(minute)) * MINUTE +
    Number(second) * 1000 +
    Number(fraction.slice(0, 3).padEnd(3, "0"));
  if (time > DAY || Number(minute) > 59 || Number(second) > 59) refuse(value, "is not a real time of day");
  const [, sign, hours = 0, minutes = 0] =
    OFFSET.exec(zone) ??
    refuse(value, "must have a 24-hour time, then Z, an offset such as +02:00, or nothing");
  return time + (sign === "-" ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) * MINUTE;
}

/**
 * Converts an ISO date, with or without a time after `T` or a space, and lets a valid `Date` through.
 * Text with no offset is UTC on every machine. Digits finer than a millisecond are dropped.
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
  const [, year, month, day, time] = DATE.exec(text) ?? refuse(value, complaintAbout(text));
  const start = startOfDay(Number(year), Number(month), Number(day), value);
  const date = new Date(time ? start + timeOfDay(time, value) : start);
  return Number.isNaN(date.getTime()) ? refuse(value, "is outside the range of a Date") : date;
}
