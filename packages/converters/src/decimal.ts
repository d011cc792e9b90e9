import { refuse } from "./refuse";
import { tidy } from "./text";

/** A number as it was written, before any rounding. */
export interface Decimal {
  /** The whole of it, in a form that `Number` reads. */
  readonly text: string;
  readonly sign: string;
  /** The digits before the point. */
  readonly whole: string;
  /** The digits after the point. */
  readonly fraction: string;
  readonly exponent: number | undefined;
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** How many zeros an exponent may stand for. It keeps "1e999999999" from filling the memory. */
const MAX_ZEROS = 1000;

const REMEDY = "or use toNumberWith({ decimal })";

/** Says why text is not `noun`, where its separators are not the cause. */
export function complaintAbout(text: string, noun: string): string {
  if (!text) return `must be ${noun}, not blank`;
  if (/^[+-]?(inf|infinity|∞)$/i.test(text)) return "must be finite";
  if (/^[+-]?0[box][\da-f]+$/i.test(text)) return `must be ${noun} in base 10`;
  const isDecorated = /\d/.test(text) && /[\p{Sc}%(]|\d-$/u.test(text);
  return `must be ${noun}${isDecorated ? " with no currency, % or brackets, and any minus first" : ""}`;
}

/** Whether text that is no decimal would be one, but for its separators. */
export function hasSeparators(text: string): boolean {
  return /^[+-]?[\d.,][\d.,'’ ]*(e[+-]?\d+)?$/i.test(text) && /\d/.test(text);
}

function complaintAboutSeparators(text: string, noun: string): string {
  return /^[^,]*,[^,.]*$/.test(text)
    ? `is ambiguous: a comma may mark decimals or thousands, so write 1234.5, ${REMEDY}`
    : `must be ${noun} with no separators between groups of digits: remove them, ${REMEDY}`;
}

/** Takes apart a number that has a point for decimals, and no separator but `_` between digits. */
export function parseDecimal(written: string): Decimal | undefined {
  const match = DECIMAL.exec(written.replace(/(?<=\d)_(?=\d)/g, ""));
  if (!match) return undefined;
  const [text, sign = "", whole = "", fraction = "", exponent] = match;
  return { text, sign, whole, fraction, exponent: exponent ? Number(exponent) : undefined };
}

/** Reads decimal text, or throws an error that says why it is not `noun`. */
export function readDecimal(value: unknown, noun: string): Decimal {
  if (typeof value !== "string") refuse(value, `must be ${noun}`);
  const text = tidy(value);
  return (
    parseDecimal(text) ??
    refuse(value, hasSeparators(text) ? complaintAboutSeparators(text, noun) : complaintAbout(text, noun))
  );
}

/** Reads decimal text that denotes an integer exactly, and returns its sign and digits: "1.5e3" is "1500". */
export function readInteger(value: unknown): string {
  const { text, sign, whole, fraction, exponent = 0 } = readDecimal(value, "an integer");
  if (/^[+-]?[1-9]\d{0,2}\.000$/.test(text)) {
    refuse(
      value,
      `is ambiguous: the point may mark decimals or thousands, so write the integer without it, ${REMEDY}`,
    );
  }
  const digits = whole + fraction;
  if (!/[1-9]/.test(digits)) return "0";
  const point = Math.max(whole.length + exponent, 0);
  if (/[1-9]/.test(digits.slice(point))) refuse(value, "must be an integer, with no fraction");
  if (point - digits.length > MAX_ZEROS) refuse(value, "has too large an exponent");
  return sign + digits.slice(0, point).padEnd(point, "0");
}
