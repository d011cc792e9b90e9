import type { Many, Problem, Self, Validator } from "@attrs/kernel";
import { judgeOf, raise, thrown, withJudge, type Failure } from "./judges";
import { asOne } from "./logic";
import { misuse, ready, ruleOf } from "./ready";

/** A type guard stays one, so that `t.refine` narrows by it. */
export function withMessage<Value, Narrow extends Value>(
  guard: (value: Value) => value is Narrow,
  text: string,
): (value: Value) => value is Narrow;
/**
 * Gives a validator, or a list of them, your own words. The message is exactly `text`, with no value
 * after it. Its path, its code and the rule that reaches JSON Schema stay as they were.
 */
export function withMessage<Value = unknown>(
  validator: Many<Validator<NoInfer<Value>>>,
  text: string,
): Validator<Value>;
/** Outside a field, the result takes what the validator takes. */
export function withMessage<Value>(validator: Many<Validator<Value>>, text: string): Validator<Value>;
export function withMessage(validator: Many<Validator<never>>, text: string): Validator {
  const inner = asOne("withMessage", validator) as Validator;
  if (typeof text !== "string" || !text) misuse("withMessage", "a validator and its message", text);
  const reword = ({ explain }: Failure): Problem[] => {
    // Several problems in one place would all read the same.
    const byPlace = new Map(
      explain().map((problem) => [(problem.path ?? []).map(String).join("\0"), problem]),
    );
    return [...byPlace.values()].map((problem) => ({
      ...problem,
      message: text,
      exact: true,
      detail: undefined,
      got: undefined,
    }));
  };
  const test: Validator = (value, field, self: Self) => {
    try {
      return inner(value, field, self);
    } catch (error) {
      return raise(reword(thrown(error, value)));
    }
  };
  const judge = judgeOf(inner);
  withJudge(test, (value, field, self) => {
    const failure = judge(value, field, self);
    return failure?.verdict === false ? { verdict: false, explain: () => reword(failure) } : failure;
  });
  return Object.assign(ready(test, text, ruleOf(inner)), { code: inner.code, exact: true });
}
