// The text that stands for a bigint or a Date.

/** What `BigInt.prototype.toString` writes, as a JSON Schema pattern. */
export const BIGINT_PATTERN = "^(0|-?[1-9][0-9]*)$";

const BIGINT = /* @__PURE__ */ new RegExp(BIGINT_PATTERN);

export function isBigIntText(text: string): boolean {
  return BIGINT.test(text);
}

const DATE_TIME =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)[Tt ]([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d+))?(?:[Zz]|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)$/;

/** What `toISOString` writes, on a day that every month has. All engines read it alike. */
const ORDINARY = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;

/** Whether text has the form of a timestamp, real or not. */
export function isTimestamp(text: string): boolean {
  return DATE_TIME.test(text);
}

/**
 * Reads an RFC 3339 timestamp, or a six-digit year as `toISOString` writes it. `Date.parse` would take
 * February 30 for March 1, and differs between engines.
 */
export function parseDate(text: string): Date | undefined {
  if (ORDINARY.test(text)) return new Date(text);
  const match = DATE_TIME.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour, minute, second, fraction = "", sign, zoneHours = 0, zoneMinutes = 0] =
    match;
  const date = new Date(0);
  const midnight = date.setUTCFullYear(+year!, +month! - 1, +day!);
  if (date.getUTCMonth() !== +month! - 1) return undefined;
  const offset = (sign === "-" ? -1 : 1) * (+zoneHours * 60 + +zoneMinutes);
  const seconds = (+hour! * 60 + +minute! - offset) * 60 + +second!;
  const time = date.setTime(midnight + seconds * 1000 + +fraction.slice(0, 3).padEnd(3, "0"));
  return Number.isNaN(time) ? undefined : date;
}
