import { brief, checkOptionNames, DefinitionError } from "@attrs/kernel";
import { dateFrom } from "./calendar";
import { layoutsFor, monthOf, toTwentyFourHour, type WrittenDate } from "./local-date";
import { refuse } from "./refuse";
import { tidy } from "./text";
import { toDate } from "./to-date";

/** The options of {@link toDateWith}. */
export interface DateOptions {
  /** `"dmy"` reads 01/02/2024 as the first of February, and `"mdy"` as the second of January. */
  readonly order: "dmy" | "mdy";
  /** Takes two-digit years, as falling in the hundred years from this one. Without it they are errors. */
  readonly earliestYear?: number | undefined;
}

const SHORT_YEAR =
  "is ambiguous: a two-digit year has no century, so write all four digits, or give toDateWith an earliestYear";

function fail(reason: string): never {
  throw new DefinitionError(`toDateWith() ${reason}`);
}

function checkDateOptions(options: DateOptions | undefined): void {
  if (options?.order !== "dmy" && options?.order !== "mdy") {
    fail(`takes { order: "dmy" or "mdy" } (got ${brief(options)})`);
  }
  checkOptionNames(options, ["order", "earliestYear"], fail);
  const { earliestYear: year } = options;
  if (year !== undefined && !(Number.isInteger(year) && year >= 1000 && year <= 9999)) {
    fail(`takes a four-digit year as its earliestYear (got ${brief(year)})`);
  }
}

function yearOf(written: string, earliest: number | undefined, value: string): number {
  if (written.length === 4) return Number(written);
  if (earliest === undefined) refuse(value, SHORT_YEAR);
  return earliest + ((Number(written) + 100 - (earliest % 100)) % 100);
}

/**
 * Makes a converter like `toDate` that also takes dates in the given order, English month names, and AM and
 * PM. A date that fits only the other order is an error: it shows that the others are being misread.
 */
export function toDateWith(options: DateOptions): (value: string | Date) => Date {
  checkDateOptions(options);
  const { order, earliestYear } = options;
  const layouts = layoutsFor(order);
  const expected =
    order === "dmy"
      ? "must be day, month and year, as in 31/01/2024, or an ISO date"
      : "must be month, day and year, as in 01/31/2024, or an ISO date";

  function read(written: WrittenDate, value: string): Date {
    const month = monthOf(written.month, value);
    if (month > 12) refuse(value, expected, "months run from 1 to 12");
    const year = yearOf(written.year, earliestYear, value);
    const time = written.time && toTwentyFourHour(written.time, value);
    return dateFrom({ year, month, day: Number(written.day), time }, value);
  }

  return (value) => {
    if (typeof value !== "string") return toDate(value);
    const text = tidy(value);
    for (const layout of layouts) {
      const written = layout.exec(text)?.groups as WrittenDate | undefined;
      if (written) return read(written, value);
    }
    // Left to `toDate` are years of six digits, and the errors for blank text and bare numbers.
    return /^[+-]\d{6}|^-?\d*$/.test(text) ? toDate(value) : refuse(value, expected);
  };
}
