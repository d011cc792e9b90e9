import { brief, checkOptionNames, DefinitionError } from "@attrs/kernel";
import { complaintAbout, hasSeparators, parseDecimal } from "./decimal";
import { refuse } from "./refuse";
import { tidy } from "./text";
import { nearestNumber, toNumber } from "./to-number";

/** The options of {@link toNumberWith}. */
export interface NumberOptions {
  /** The mark before the decimals. The other of the two may separate groups of digits. */
  readonly decimal: "," | ".";
}

/** The sign, the whole part with any separators, and the rest, of text with a point for decimals. */
const PARTS = /^([+-]?)([\d,'’ ]*)(.*)$/s;
const THOUSANDS = /^[1-9]\d{0,2}([,'’ ])\d{3}(?:\1\d{3})*$/;
/** As India writes them: 12,34,567. */
const LAKHS = /^[1-9]\d?(?:,\d\d)+,\d{3}$/;

function swapMarks(text: string): string {
  return text.replace(/[.,]/g, (mark) => (mark === "," ? "." : ","));
}

/** Takes out separators that are well placed. Others stay, so that the text is no number. */
function ungroup(text: string): string {
  const [, sign = "", whole = "", rest = ""] = PARTS.exec(text)!;
  const isWellPlaced = (THOUSANDS.test(whole) || LAKHS.test(whole)) && !rest.startsWith("_");
  return isWellPlaced ? sign + whole.replace(/\D/g, "") + rest : text;
}

function fail(reason: string): never {
  throw new DefinitionError(`toNumberWith() ${reason}`);
}

/**
 * Makes a converter like `toNumber` for text with a known decimal mark. Groups of digits may be separated by
 * the other mark, a space or an apostrophe. A separator out of place is an error, so `"1.5"` is never 15.
 */
export function toNumberWith(options: NumberOptions): (value: string | number | bigint) => number {
  const decimal = (options as NumberOptions | undefined)?.decimal;
  if (decimal !== "," && decimal !== ".") fail(`takes { decimal: "," or "." } (got ${brief(options)})`);
  checkOptionNames(options, ["decimal"], fail);
  const example = decimal === "," ? "1.234,5" : "1,234.5";
  const misplaced = `must have "${decimal}" before its decimals, and any separators between thousands, as in ${example}`;
  return (value) => {
    if (typeof value !== "string") return toNumber(value);
    const text = tidy(value);
    const parsed =
      parseDecimal(ungroup(decimal === "," ? swapMarks(text) : text)) ??
      refuse(value, hasSeparators(text) ? misplaced : complaintAbout(text, "a number"));
    return nearestNumber(parsed, value);
  };
}
