import { brief, DefinitionError, type Rule, type Validator } from "@attrs/kernel";

/** Makes a validator of a fresh function, by saying what it demands. The message must not show the value. */
export function ready<Value>(
  test: Validator<Value>,
  message: string | undefined,
  rule?: Rule,
): Validator<Value> {
  return Object.assign(test, { message, rule });
}

/** A check's rule, for a validator that wraps it. `jsonSchema` knows the tests for integers by their identity. */
export function ruleOf(check: Validator<never>): Rule | undefined {
  const isKnown = check === Number.isInteger || check === Number.isSafeInteger;
  return isKnown ? { kind: "and", of: [check] } : check.rule;
}

/** Throws for a bad argument to one of this package's functions. */
export function misuse(caller: string, expected: string, got: unknown): never {
  throw new DefinitionError(`${caller}() takes ${expected} (got ${brief(got)})`);
}
