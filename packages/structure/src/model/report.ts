import { formatPath, LimitError, ValidationError, type Path, type Problem } from "@attrs/kernel";
import type { Failure } from "./failure";

/** A problem as `formatIssue` gets it: with its whole path, and a code. */
export interface FoundProblem extends Problem {
  readonly path: Path;
  readonly code: string;
}

/** Gives an issue's whole message, or members to join the issue. `undefined` leaves the issue as it is. */
export type FormatIssue = (problem: FoundProblem) => string | object | undefined;

export function problemsOf({ findings }: Failure): FoundProblem[] {
  return findings.map(({ keys, problem }) => ({
    ...problem,
    code: problem.code ?? "validator",
    path: [...keys.toReversed(), ...(problem.path ?? [])],
  }));
}

/** The error for some problems, each as `formatIssue` puts it. */
export function toValidationError(
  problems: readonly FoundProblem[],
  subject?: string,
  formatIssue?: FormatIssue,
): ValidationError {
  const additions = problems.map((problem): { message?: unknown } | undefined => {
    const result = formatIssue?.(problem);
    return typeof result === "string" ? { message: result } : result;
  });
  const worded = problems.map((problem, index) => {
    const message = additions[index]?.message;
    return typeof message === "string" ? { ...problem, message, exact: true } : problem;
  });
  const error = new ValidationError(worded, subject);
  error.issues.forEach((issue, index) => Object.assign(issue, additions[index], { message: issue.message }));
  return error;
}

/** @param subject - What the paths start from. */
export function toError(
  failure: Failure,
  subject?: string,
  formatIssue?: FormatIssue,
): ValidationError | LimitError {
  const problems = problemsOf(failure);
  if (failure.kind !== "limit") return toValidationError(problems, subject, formatIssue);
  const { path, message } = problems[0]!;
  return new LimitError(`${formatPath(path.slice(0, 6), subject)}${path.length > 6 ? "..." : ""} ${message}`);
}
