import { refuse } from "./refuse";

/** Which of the day and the month comes first, where both are numbers. */
export type DateOrder = "dmy" | "mdy";

/** The pieces of a date, each as it was written. */
export interface WrittenDate {
  readonly year: string;
  /** A number, or a name. */
  readonly month: string;
  readonly day: string;
  readonly time?: string;
}

/** Makes a pattern for the whole text out of one for the date alone. */
function withTime(date: RegExp): RegExp {
  return new RegExp(`^${date.source}(?:(?:T|,? +(?:at )?)(?<time>\\d.*))?$`, "i");
}

/** The ways to write a date, of which no text fits two. */
export function layoutsFor(order: DateOrder): RegExp[] {
  return [
    order === "dmy"
      ? /(?<day>\d\d?)(?<mark>[-/.]) ?(?<month>\d\d?)\k<mark> ?(?<year>\d{4}|\d\d)\.?/
      : /(?<month>\d\d?)(?<mark>[-/.]) ?(?<day>\d\d?)\k<mark> ?(?<year>\d{4}|\d\d)\.?/,
    /(?<year>\d{4})(?<mark>[-/.]) ?(?<month>\d\d?|[a-z]{3,9})\k<mark> ?(?<day>\d\d?)\.?/,
    /(?<day>\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(?<month>[a-z]{3,9})\.?,?[-/ ]?(?<year>\d{4}|\d\d)/,
    /(?<month>[a-z]{3,9})\.?[-/ ](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(?<year>\d{4}|\d\d)/,
  ].map(withTime);
}

const MONTHS = "january february march april may june july august september october november december";

/** The number of a month, from its digits or from the start of its English name. */
export function monthOf(written: string, value: string): number {
  if (/^\d/.test(written)) return Number(written);
  const index = MONTHS.split(" ").findIndex((name) => name.startsWith(written.toLowerCase()));
  return index >= 0 ? index + 1 : refuse(value, "must have its month as a number or an English name");
}

const TWELVE_HOUR = /^(\d\d?)(:[\d:.,]+)? ?([ap])\.?m\.?( .*)?$/i;

/** Rewrites a time that has AM or PM for the 24-hour clock, and leaves any other as it is. */
export function toTwentyFourHour(time: string, value: string): string {
  const [, hour, minutes = ":00", half = "", zone = ""] = TWELVE_HOUR.exec(time) ?? [];
  if (!hour) return time;
  if (Number(hour) < 1 || Number(hour) > 12) refuse(value, "must have an hour from 1 to 12 before AM or PM");
  return `${(Number(hour) % 12) + (/p/i.test(half) ? 12 : 0)}${minutes}${zone}`;
}
