import { brief, tagOf } from "@attrs/kernel";
import { matches } from "@attrs/validators";
import { refuse } from "../attributes/refusal";
import type { ReadyValidator } from "../attributes/types";
import { ValueError } from "../modules/exceptions";
import { readArguments } from "../python/keywords";
import { badCall, passes, ready } from "./ready";

/** The options of `matches_re`. */
export interface MatchesOptions {
  /** The flags of a pattern that is given as a string, such as `"i"`. Python's `0` stands for none. */
  readonly flags?: string | 0 | undefined;
  /** Python's `re.fullmatch` (the default), `re.match` or `re.search`. */
  readonly func?: "fullmatch" | "match" | "search" | null | undefined;
}

/** The members of `matches_re`. */
export interface MatchesMembers {
  pattern: RegExp;
  match_func: "fullmatch" | "match" | "search";
}

function readPattern(regex: unknown, flags: unknown): RegExp {
  const fail = badCall("matches_re");
  if (tagOf(regex) === "RegExp")
    return flags ? fail("takes flags only with a string: put them on the RegExp") : (regex as RegExp);
  if (typeof regex !== "string") return fail(`takes a RegExp or its source (got ${brief(regex)})`);
  if (flags && typeof flags !== "string") fail(`takes flags as letters, such as "i" (got ${brief(flags)})`);
  return new RegExp(regex, (flags as string) || "");
}

/** Throws a `ValueError` unless the pattern matches the value, and a `TypeError` if that is no string. */
export function matches_re(
  regex: RegExp | string,
  flags?: MatchesOptions | MatchesOptions["flags"],
  func?: MatchesOptions | MatchesOptions["func"],
): ReadyValidator<MatchesMembers>;
/** The same, with every argument by name. */
export function matches_re(
  options: MatchesOptions & { readonly regex: RegExp | string },
): ReadyValidator<MatchesMembers>;
export function matches_re(...args: unknown[]): ReadyValidator<MatchesMembers> {
  const names = ["regex", "flags", "func"] as const;
  const given = readArguments<MatchesOptions & { regex: unknown }>(args, names, badCall("matches_re"));
  const match_func = given.func ?? "fullmatch";
  if (!["fullmatch", "match", "search"].includes(match_func)) {
    throw new ValueError(
      `matches_re() takes "fullmatch", "match" or "search" as func (got ${brief(match_func)})`,
    );
  }
  const pattern = readPattern(given.regex, given.flags);
  const used =
    match_func === "match" ? new RegExp(`(?<![\\s\\S])(?:${pattern.source})`, pattern.flags) : pattern;
  const modern = matches(used, { mode: match_func === "fullmatch" ? "full" : "search" });
  const demand = `must match regex ${String(pattern)}`;
  return ready(
    {
      kind: "matches_re",
      members: { pattern, match_func },
      print: () => `<matches_re validator for pattern ${String(pattern)}>`,
      rule: modern.rule,
    },
    (instance, attribute, value: unknown) => {
      if (passes(modern, value)) return;
      const raises = typeof value === "string" ? "ValueError" : "unfit";
      throw refuse(instance, attribute, value, { raises, demand, args: [attribute, pattern, value] });
    },
  );
}
