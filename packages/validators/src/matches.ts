import { checkOptionNames, DefinitionError, tagOf, type Validator } from "@attrs/kernel";
import { misuse, ready } from "./ready";

/** How {@link matches} applies its pattern. */
export interface MatchOptions {
  /** `"full"`, the default: the whole string must match. `"search"`: any part of it may. */
  readonly mode?: "full" | "search" | undefined;
}

function fail(reason: string, cause?: { cause: unknown }): never {
  throw new DefinitionError(`matches() ${reason}`, cause);
}

/** A copy without the `g` and `y` flags, which make a pattern remember where it last matched. */
function stateless(pattern: RegExp | string): RegExp {
  if (tagOf(pattern) === "RegExp") return new RegExp(pattern, (pattern as RegExp).flags.replace(/[gy]/g, ""));
  if (typeof pattern !== "string") misuse("matches", "a RegExp or its source", pattern);
  try {
    return new RegExp(pattern);
  } catch (cause) {
    return fail(`cannot read its pattern: ${(cause as Error).message}`, { cause });
  }
}

function anchored({ source, flags, multiline }: RegExp): RegExp {
  // Under the `m` flag, ^ and $ would settle for one line.
  return new RegExp(multiline ? `(?<![\\s\\S])(?:${source})(?![\\s\\S])` : `^(?:${source})$`, flags);
}

/** Demands a string that matches the pattern from end to end, or with `{ mode: "search" }` anywhere. */
export function matches(pattern: RegExp | string, options: MatchOptions = {}): Validator<string> {
  if (typeof options !== "object" || !options) misuse("matches", "its options as an object", options);
  checkOptionNames(options, ["mode"], fail);
  const { mode = "full" } = options;
  if (mode !== "full" && mode !== "search") misuse("matches", 'the mode "full" or "search"', mode);
  const given = stateless(pattern);
  const used = mode === "full" ? anchored(given) : given;
  return ready(
    (value) => typeof value === "string" && used.test(value),
    `must ${mode === "full" ? "match" : "contain a match for"} ${String(given)}`,
    { kind: "matches", pattern: used },
  );
}
