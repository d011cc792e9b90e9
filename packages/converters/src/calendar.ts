import { refuse } from "./refuse";

/** A date as it was written, not yet known to be real. */
export interface DateParts {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  /** A 24-hour time, and any offset. */
  readonly time: string | undefined;
}

const TIME = /^(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? *([^\d :.,].*)?$/;
const OFFSET = /^(?:Z|UTC|GMT|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)$/i;

const MINUTE = 60_000;
const DAY = 86_400_000;
/** The calendar repeats itself every 400 years. */
const CYCLE = 146_097 * DAY;

export const EXPECTED = "must be an ISO date, such as 2024-01-31 or 2024-01-31T09:30:00Z";

/** When a day starts, in milliseconds since 1970. */
function startOfDay({ year, month, day }: DateParts, value: string): number {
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

/** The moment that the parts denote, or an error about `value`, which they were read from. */
export function dateFrom(parts: DateParts, value: string): Date {
  const date = new Date(startOfDay(parts, value) + (parts.time ? timeOfDay(parts.time, value) : 0));
  return Number.isNaN(date.getTime()) ? refuse(value, "is outside the range of a Date") : date;
}
