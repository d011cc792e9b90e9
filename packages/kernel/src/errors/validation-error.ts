import type { Rule } from "../fields/field-types";
import { defineHidden } from "../runtime/objects";
import { AttrsError } from "./errors";

/** The keys that lead to a value: `["lines", 2, "qty"]`. */
export type Path = readonly PropertyKey[];

/** One thing wrong with a value, as a {@link ValidationError} reports it. */
export interface Issue {
  readonly path: Path;
  /** Reads on from the path: `must be >= 0 (got -1)`. */
  readonly message: string;
  /** What a converter or validator threw. */
  readonly cause?: unknown;
}

/** An {@link Issue} in parts, so that those which may show the value can be left out for a hidden field. */
export interface Problem {
  readonly path?: Path;
  /** The kind of problem, which stays the same when the wording changes: `"validator"`, `"converter"`. */
  readonly code?: string | undefined;
  /** What the validator that failed demands, if it says. */
  readonly rule?: Rule | undefined;
  /** What is wrong, without the value: `must be >= 0`. */
  readonly message: string;
  /** `true`: `message` is the issue's whole text, and neither `detail` nor `got` is added to it. */
  readonly exact?: boolean | undefined;
  /** Someone else's words, such as a thrown error's message. They may quote the value. */
  readonly detail?: string | undefined;
  /** The value, as `brief` shortens it. */
  readonly got?: string | undefined;
  readonly cause?: unknown;
  /** `true`: the value is hidden. Its `cause`, which may quote it, is then behind a getter, which loggers leave shut. */
  readonly hidden?: boolean | undefined;
}

/** Writes a path as code would follow it from `root`: `Order.lines[2].qty`. */
export function formatPath(path: Path, root = ""): string {
  return path.reduce<string>((text, key) => {
    if (typeof key !== "string") return `${text}[${String(key)}]`;
    return /^[\p{L}_$][\p{L}\d_$]*$/u.test(key)
      ? text + (text && ".") + key
      : `${text}[${JSON.stringify(key)}]`;
  }, root);
}

function toIssue({ path = [], message, exact, detail, got, cause }: Problem): Issue {
  if (detail && !exact) message += `: ${detail}`;
  if (got && !exact) message += ` (got ${got})`;
  return cause === undefined ? { path, message } : { path, message, cause };
}

/**
 * A value was refused. A converter or validator may throw one to choose its own words and path;
 * the class and field are then put in front.
 */
export class ValidationError extends AttrsError {
  static override readonly kind: string = "ValidationError";

  declare readonly issues: readonly Issue[];
  /** The issues in parts, for code that reports them again under a longer path. */
  declare readonly problems: readonly Problem[];

  /** @param subject - What the paths start from, usually a class's name. */
  constructor(problems: readonly Problem[], subject = "value") {
    const issues = problems.map(toIssue);
    super(
      issues.map((issue) => `${formatPath(issue.path, subject)} ${issue.message}`).join("\n"),
      issues.find((issue) => "cause" in issue),
    );
    this.issues = issues;
    defineHidden(this, "problems", problems);
    problems.forEach((problem, index) => {
      const { hidden, cause } = problem;
      for (const holder of [problem, issues[index]!, this]) {
        if (hidden && cause && holder.cause === cause)
          Object.defineProperty(holder, "cause", { get: () => cause });
      }
    });
  }
}
