import {
  brief,
  DefinitionError,
  formatPath,
  LimitError,
  MAX_DEPTH,
  ValidationError,
  type Field,
  type Problem,
} from "@attrs/kernel";

/** How many problems are reported. A walk stops once it has found them. */
const MAX_ISSUES = 100;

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
}

/** Shows a primitive. An object is only named, since it may hold the value of a hidden field. */
export function shown(value: unknown): string {
  if (typeof value !== "object" || value === null) return brief(value);
  if (Array.isArray(value)) return "an array";
  const name: unknown = (Object.getPrototypeOf(value) as object | null)?.constructor?.name;
  return typeof name === "string" && name && name !== "Object" ? `an instance of ${name}` : "an object";
}

export function refuse(message: string, value: unknown, kind?: Failure["kind"]): Failure {
  return new Failure([{ message, got: shown(value) }], kind);
}

export function missing(): Failure {
  return new Failure([{ message: "is required" }]);
}

export function tooDeep(): Failure {
  return new Failure([{ message: `is nested more than ${MAX_DEPTH} levels deep, or is cyclic` }], "limit");
}

/**
 * The stack may run out before the limit on depth is reached: the caller may have used most of it, and a
 * user's hook or schema recurses as it likes. Firefox throws an `InternalError`.
 */
export function outOfStack(error: unknown): Failure | undefined {
  const isOverflow =
    error instanceof Error &&
    /^(Range|Internal)Error$/.test(error.name) &&
    /call stack|too much recursion/i.test(error.message);
  return isOverflow
    ? new Failure([{ message: "is nested too deeply for the call stack" }], "limit")
    : undefined;
}

/** The failure that a user's code reports by throwing. A faulty class is no fault of the data's. */
export function thrown(cause: unknown): Failure {
  if (cause instanceof DefinitionError) throw cause;
  const limit = cause instanceof LimitError ? tooDeep() : outOfStack(cause);
  if (limit) return limit;
  if (cause instanceof ValidationError && cause.problems.length) return new Failure(cause.problems);
  const detail: unknown = typeof cause === "string" ? cause : (cause as Error | undefined)?.message;
  return new Failure([{ message: "is invalid", detail: typeof detail === "string" ? detail : "", cause }]);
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

/** Keeps the value of a hidden or masked field, its keys included, out of its failure. */
export function conceal(failure: Failure, field: Field): Failure {
  if (field.repr === true) return failure;
  failure.findings = failure.findings.map(({ keys, revealing, problem: { path = [], message, cause } }) => {
    const isCut = revealing > 0 || path.some((key) => typeof key !== "number");
    const problem = {
      path: isCut ? [] : path,
      message: isCut ? `has a part that ${message}` : message,
      // A ValidationError as the cause would print the value along with this error.
      cause: cause instanceof ValidationError ? undefined : cause,
    };
    return { problem, keys: keys.slice(revealing), revealing: 0 };
  });
  return failure;
}

/** @param subject - What the paths start from. */
export function toError({ findings, kind }: Failure, subject: string): ValidationError | LimitError {
  const problems = findings.map(({ keys, problem }) => ({
    ...problem,
    path: [...keys.toReversed(), ...(problem.path ?? [])],
  }));
  if (kind !== "limit") return new ValidationError(problems, subject);
  const { path, message } = problems[0]!;
  return new LimitError(`${formatPath(path.slice(0, 6), subject)}${path.length > 6 ? "..." : ""} ${message}`);
}
