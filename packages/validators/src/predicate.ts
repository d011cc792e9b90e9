import type { Validator } from "@attrs/kernel";
import { isThenable } from "./promises";
import { misuse, ready, ruleOf } from "./ready";

/**
 * Adapts a check from elsewhere: it gets the value alone, so its own optional parameters stay unset, and any
 * truthy result but a Promise passes.
 *
 * @param message - Reads on from the field's name: `"must be an email address"`.
 */
export function predicate<Value = unknown>(
  check: (value: Value) => unknown,
  message?: string,
): Validator<Value> {
  if (typeof check !== "function") misuse("predicate", "a function", check);
  if (message !== undefined && typeof message !== "string")
    misuse("predicate", "a string as its message", message);
  const test = (value: Value): boolean => {
    const result = check(value);
    // A Promise is truthy whatever it holds, so it goes to the kernel, which reports the mistake.
    return (isThenable(result) ? result : !!result) as boolean;
  };
  return ready(test, message ?? `must pass ${check.name || "its check"}`, ruleOf(check as Validator<never>));
}
