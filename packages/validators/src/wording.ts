import { brief, formatPath, type Problem, type Validator } from "@attrs/kernel";
import type { Failure } from "./judges";

/** Joins demands, saying "must" once: `must be < 0 or be > 9`. */
function joined(messages: readonly string[], word: string): string {
  const isUniform = messages.every((message) => /^must (?!not )/.test(message));
  return messages.map((text, index) => (index && isUniform ? text.slice(5) : text)).join(` ${word} `);
}

/** All that the validators demand, if each of them says. */
export function demandOf(validators: readonly Validator<never>[], word: "and" | "or"): string | undefined {
  const messages = validators.map((validator) => validator.message ?? "");
  return messages.length && messages.every(Boolean) ? joined(messages, word) : undefined;
}

/** The demand that a validator fail. Only a single clause can be negated in place. */
export function opposite({ message, name }: Validator<never>): string {
  if (!message) return `must not pass ${/^(test|validator)?$/.test(name) ? "its validator" : name}`;
  if (!message.startsWith("must ") || / (and|or) (must|be|have|match|contain|pass) /.test(message)) {
    return `must not pass the rule "${message}"`;
  }
  return message.startsWith("must not ") ? `must ${message.slice(9)}` : `must not ${message.slice(5)}`;
}

/** One problem that gives the reason why each alternative failed. */
export function noneFits(failures: readonly Failure[], value: unknown): Problem {
  const problems = failures.map((failure) => failure.explain()[0] ?? { message: "is invalid" });
  // A path may hold keys of the value, so it goes among the details, which a hidden field drops.
  const details = problems.flatMap(({ path = [], message, detail, exact }) =>
    path.length && !exact ? [`${formatPath(path)} ${detail ?? message}`] : (detail ?? []),
  );
  const messages = problems.map(({ path, message, exact }) =>
    path?.length && !exact ? "must have valid members" : message,
  );
  return {
    exact: problems.every((problem) => problem.exact),
    message: joined([...new Set(messages)], "or"),
    detail: details.join("; "),
    got: brief(value),
    cause: problems.find((problem) => problem.cause !== undefined)?.cause,
  };
}
