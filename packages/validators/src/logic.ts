import { brief, formatPath, type Many, type Problem, type Validator } from "@attrs/kernel";
import { attempt, firstFailure, problemsOf, raise, report, validatorsIn, type Failure } from "./outcome";
import { misuse, ready } from "./ready";

/** Joins demands, saying "must" once: `must be < 0 or be > 9`. */
function joined(messages: readonly string[], word: string): string {
  const isUniform = messages.every((message) => /^must (?!not )/.test(message));
  return messages.map((text, index) => (index && isUniform ? text.slice(5) : text)).join(` ${word} `);
}

/** All that the validators demand, if each of them says. */
function demandOf(validators: readonly Validator<never>[], word: string): string | undefined {
  const messages = validators.map((validator) => validator.message ?? "");
  return messages.length && messages.every(Boolean) ? joined(messages, word) : undefined;
}

function all(validators: readonly Validator<never>[]): Validator {
  return (value, field, self) => {
    const failure = firstFailure(validators, value, field, self);
    return !failure || report(failure);
  };
}

/** Demands that every validator passes, and reports the first that does not. A plain list does the same. */
export function and<Value = unknown>(...validators: Many<Validator<NoInfer<Value>>>[]): Validator<Value>;
/** Outside a field, the result takes the values that all the validators take. */
export function and<Value>(...validators: Many<Validator<Value>>[]): Validator<Value>;
export function and(...validators: Many<Validator<never>>[]): Validator {
  const of = validatorsIn("and", validators);
  return ready(all(of), demandOf(of, "and"), { kind: "and", of });
}

/** Lets `null` and `undefined` pass, and gives anything else to the validator or list of them. */
export function optional<Value = unknown>(
  validator: Many<Validator<NoInfer<Value extends null | undefined ? never : Value>>>,
): Validator<Value>;
/** Outside a field, the result takes what the validator takes, and `null` and `undefined`. */
export function optional<Value>(
  validator: Many<Validator<Value>>,
): NoInfer<Validator<Value | null | undefined>>;
export function optional(validator: Many<Validator<never>>): Validator {
  const of = validatorsIn("optional", validator);
  if (!of.length) misuse("optional", "a validator", validator);
  const inner = of.length === 1 && of[0]!.message ? (of[0] as Validator) : all(of);
  return ready(
    (value, field, self) => value === null || value === undefined || inner(value, field, self),
    demandOf(of, "and"),
    { kind: "optional", of },
  );
}

/** One problem that gives the reason why each alternative failed. */
function noneFits(failures: readonly Failure[], value: unknown): Problem {
  const problems = failures.map((failure) => problemsOf(failure)[0] ?? { message: "is invalid" });
  // A path may hold keys of the value, so it goes where a hidden field's details go.
  const details = problems.flatMap(({ path = [], message, detail }) =>
    path.length ? [`${formatPath(path)} ${detail ?? message}`] : (detail ?? []),
  );
  const messages = problems.map(({ path, message }) => (path?.length ? "must have valid members" : message));
  return {
    message: joined([...new Set(messages)], "or"),
    detail: details.join("; "),
    got: brief(value),
    cause: problems.find((problem) => problem.cause !== undefined)?.cause,
  };
}

/** Demands that at least one validator passes. A list among them is one alternative, all of which must pass. */
export function or<Value = unknown>(...alternatives: Many<Validator<NoInfer<Value>>>[]): Validator<Value>;
/** The alternatives may be for different types, and the result then takes the values of any of them. */
export function or<Values extends unknown[]>(
  ...alternatives: { [Index in keyof Values]: Many<Validator<Values[Index]>> }
): NoInfer<Validator<Values[number]>>;
export function or(...alternatives: Many<Validator<never>>[]): Validator {
  const of = Object.freeze(alternatives.map((alternative) => asOne("or", alternative)));
  if (!of.length) misuse("or", "one or more validators", alternatives);
  const test: Validator = (value, field, self) => {
    const failures = [];
    for (const validator of of) {
      const failure = attempt(validator, value, field, self);
      if (!failure) return true;
      if (failure.verdict !== false) return report(failure);
      failures.push(failure);
    }
    return raise([noneFits(failures, value)]);
  };
  return ready(test, demandOf(of, "or"), { kind: "or", of });
}

function asOne(caller: string, many: unknown): Validator<never> {
  const validators = validatorsIn(caller, many);
  if (!validators.length) misuse(caller, "a validator", many);
  return validators.length === 1 ? validators[0]! : and(validators);
}

function opposite({ message, name }: Validator<never>): string {
  if (!message) return `must not pass ${/^(test|validator)?$/.test(name) ? "its validator" : name}`;
  if (!message.startsWith("must ") || / (and|or) (must|be|have|match|contain|pass) /.test(message))
    return `must not pass the rule "${message}"`;
  return message.startsWith("must not ") ? `must ${message.slice(9)}` : `must not ${message.slice(5)}`;
}

/** Demands that the validator fails, by returning `false` or by throwing. */
export function not<Value = unknown>(validator: Many<Validator<Value>>, message?: string): Validator<Value> {
  const inner = asOne("not", validator);
  if (message !== undefined && typeof message !== "string") misuse("not", "a string as its message", message);
  const test: Validator = (value, field, self) => {
    const failure = attempt(inner, value, field, self);
    return !!failure && (failure.verdict === false || report(failure));
  };
  return ready(test, message ?? opposite(inner), { kind: "not", of: [inner] });
}
