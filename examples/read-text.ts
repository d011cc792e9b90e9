import { readFileSync } from "node:fs";

/** Reads a file as text. Windows tools may save UTF-16, with a byte-order mark that says so. */
export function readText(path: string): string {
  const bytes = readFileSync(path);
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  if (/[\0\uFFFD]/.test(text)) throw new SyntaxError(`${path} must be saved as UTF-8`);
  return text;
}
