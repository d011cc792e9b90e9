import {
  brief,
  DefinitionError,
  isStackOverflow,
  LimitError,
  MAX_DEPTH,
  ValidationError,
  type Field,
  type Problem,
} from "@attrs/kernel";

/** How many problems are reported. A walk stops once it has found them. */
export const MAX_ISSUES = 100;

/** The kinds of problem that this package finds. The kernel adds `"validator"` and `"converter"`. */
export type Code =
  | "required"
  | "type"
  | "choice"
  | "format"
  | "length"
  | "unknownKey"
  | "repeatedKey"
  | "ambiguous"
  | "schema"
  | "hook"
  | "limit"
  | "unwritable";

interface Finding {
  readonly problem: Problem;
  /** The keys that lead to the problem, innermost first: each container adds its own on the way out. */
  readonly keys: PropertyKey[];
  /** How many of those lie at or below a key that is itself part of the value, as a record's is. */
  revealing: number;
}

/**
 * What a walk returns for input that it refuses. Paths are put together only as a failure travels back up,
 * so valid input pays nothing for them.
 */
export class Failure {
  findings: Finding[];

  /** @param kind - `"mismatch"`: the input is of the wrong kind altogether. `"limit"`: it is too deep. */
  constructor(
    problems: readonly Problem[],
    public kind: "mismatch" | "limit" | "other" = "other",
  ) {
    this.findings = problems.slice(0, MAX_ISSUES).map((problem) => ({ problem, keys: [], revealing: 0 }));
  }

  /** Whether there is no point in looking for more. */
  get isFinal(): boolean {
    return this.kind === "limit" || this.findings.length >= MAX_ISSUES;
  }

  /** A failure changes as it travels, so one that is kept for later must be a copy. */
  copy(): Failure {
    const copy = new Failure([], this.kind);
    copy.findings = this.findings.map((finding) => ({ ...finding, keys: finding.keys.slice() }));
    return copy;
  }
}

/** Shows a primitive. An object is only named, since it may hold the value of a hidden field. */
export function shown(value: unknown): string {
  if (typeof value !== "object" || value === null) return brief(value);
  if (Array.isArray(value)) return "an array";
  const name: unknown = (Object.getPrototypeOf(value) as object | null)?.constructor?.name;
  return typeof name === "string" && name && name !== "Object" ? `an instance of ${name}` : "an object";
}

/** A failure that shows no value. */
export function fault(code: Code, message: string, detail?: string): Failure {
  return new Failure([{ code, message, detail }], code === "limit" ? code : "other");
}

export function refuse(code: Code, message: string, value: unknown, kind?: Failure["kind"]): Failure {
  return new Failure([{ code, message, got: shown(value) }], kind);
}

export function missing(hint?: string): Failure {
  return fault("required", "is required", hint);
}

export function tooDeep(): Failure {
  return fault("limit", `is nested more than ${MAX_DEPTH} levels deep, or is cyclic`);
}

/**
 * The stack may run out before the limit on depth is reached: the caller may have used most of it, and a
 * user's hook or schema recurses as it likes.
 */
export function outOfStack(error: unknown): Failure | undefined {
  return isStackOverflow(error) ? fault("limit", "is nested too deeply for the call stack") : undefined;
}

/**
 * The failure that a user's code reports by throwing. A faulty class is no fault of the data's.
 *
 * @param code - For the problems that have none of their own.
 */
export function thrown(cause: unknown, code: Code | "validator" | "converter" = "hook"): Failure {
  if (cause instanceof DefinitionError) throw cause;
  const limit = cause instanceof LimitError ? tooDeep() : outOfStack(cause);
  if (limit) return limit;
  if (cause instanceof ValidationError && cause.problems.length) {
    return new Failure(cause.problems.map((problem) => ({ ...problem, code: problem.code ?? code })));
  }
  const detail: unknown = typeof cause === "string" ? cause : (cause as Error | undefined)?.message;
  return new Failure([
    { code, message: "is invalid", detail: typeof detail === "string" ? detail : "", cause },
  ]);
}

/** Adds a part's failure to those of the whole. `keys` lead from the whole to the part. */
export function gather(whole: Failure | undefined, part: Failure, ...keys: PropertyKey[]): Failure {
  keys.reverse();
  for (const finding of part.findings) finding.keys.push(...keys);
  if (part.kind === "mismatch") part.kind = "other";
  if (!whole || part.kind === "limit") return part;
  whole.findings.push(...part.findings.slice(0, MAX_ISSUES - whole.findings.length));
  return whole;
}

/** Like {@link gather}, for a key that the data chose and no class declares. */
export function gatherEntry(whole: Failure | undefined, part: Failure, key: PropertyKey): Failure {
  for (const finding of part.findings) finding.revealing = finding.keys.length + 1;
  return gather(whole, part, key);
}

/** Rewords a failure, to say that it is about an entry's key and not its value. */
export function ofKey(failure: Failure): Failure {
  const reword = ({ problem }: Finding): Problem =>
    problem.exact ? problem : { ...problem, message: `is a key that ${problem.message}` };
  return new Failure(failure.findings.map(reword));
}

/** Keeps the value of a hidden or masked field, its keys included, out of its failure. */
export function conceal(failure: Failure, field: Field): Failure {
  if (field.repr === true) return failure;
  failure.findings = failure.findings.map(({ keys, revealing, problem }) => {
    const { path = [], code, rule, message, exact, cause } = problem;
    const isCut = revealing > 0 || path.some((key) => typeof key !== "number");
    const concealed = {
      path: isCut ? [] : path,
      code,
      rule,
      message: isCut && !exact ? `has a part that ${message}` : message,
      exact,
      hidden: true,
      // A ValidationError as the cause would print the value along with this error.
      cause: cause instanceof ValidationError ? undefined : cause,
    };
    return { problem: concealed, keys: keys.slice(revealing), revealing: 0 };
  });
  return failure;
}
