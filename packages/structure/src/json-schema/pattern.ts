import { readsAlikeByCodePoint } from "./surrogates";

/** An escape, a group's opening, a class, a quantifier or a character, as a pattern without `u` is read. */
const TOKEN =
  /\\(?:u[\da-f]{4}|x[\da-f]{2}|c[a-z]|k<[^>]*>|\d+|.)|\((?:\?(?:<?[=!]|<[^>]*>|:))?|\[(?:\\.|[^\\\]])*\]|(?:[*+?]|\{\d+,?\d*\})\??|./gisu;

/** Escapes that are plain letters without `u`, and half of a surrogate pair written as one. */
const CHANGED_ESCAPE = /^\\(?:[pP]|u\{|u[dD][89a-fA-F])/;

function isValid(source: string): boolean {
  try {
    return !!new RegExp(source, "u");
  } catch {
    return false;
  }
}

/** Under `u`, only what has a meaning may be escaped: `\@` is an error, and so is `\-` outside a class. */
function withoutIdleEscapes(token: string): string {
  if (token === "\\-") return "-";
  return token.replace(/\\(.)/gsu, (escape, character: string) =>
    /[ !"#%&',:;<=>@_`~]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : escape,
  );
}

/** The pattern of a RegExp that has neither `u` nor `v`, and so reads text by UTF-16 unit. */
function fromCodeUnits(source: string): string | undefined {
  if (source.match(/\\(?:u..|.)/gs)?.some((escape) => CHANGED_ESCAPE.test(escape))) return undefined;
  const tokens = source.match(TOKEN)!.map(withoutIdleEscapes);
  const pattern = tokens.join("");
  return isValid(pattern) && readsAlikeByCodePoint(tokens) ? pattern : undefined;
}

/**
 * A JSON Schema pattern that takes exactly the text that a RegExp does, or `undefined` if none is known.
 * Patterns are read under the flag `u` and no other.
 */
export function patternOf({ source, flags }: RegExp): string | undefined {
  if (/[ims]/.test(flags)) return undefined;
  if (flags.includes("u")) return source;
  // Under `v`, these two are operations on sets. All else that it adds is an error under `u`.
  if (flags.includes("v")) return isValid(source) && !/&&|--/.test(source) ? source : undefined;
  return fromCodeUnits(source);
}
