/** The value of a decimal digit of any script. Unicode lays every script's digits out in a run from 0 to 9. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let start = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return String((code - start) % 10);
}

/**
 * Undoes what keyboards, spreadsheets and word processors do to text: padding, invisible marks, typographic
 * dashes, full-width forms and other scripts' digits. NFKC would go too far: it reads "10²" as "102".
 */
export function tidy(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/\p{Cf}/gu, "")
    .trim()
    .replace(/\p{Zs}/gu, " ")
    .replace(/[\u2010-\u2013\u2212]/g, "-")
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/(?!\d)\p{Nd}/gu, digitValue);
}
