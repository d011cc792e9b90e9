import { brief, type Many, type Validator } from "@attrs/kernel";
import { compound, judgeOf, judgeOfAll, refusal, validatorsIn, type Failure, type Judge } from "./judges";
import { misuse } from "./ready";
import { demandOf, noneFits, opposite } from "./wording";

/** Demands that every validator passes, and reports the first that does not. A plain list does the same. */
export function and<Value = unknown>(...validators: Many<Validator<NoInfer<Value>>>[]): Validator<Value>;
/** Outside a field, the result takes the values that all the validators take. */
export function and<Value>(...validators: Many<Validator<Value>>[]): Validator<Value>;
export function and(...validators: Many<Validator<never>>[]): Validator {
  const of = validatorsIn("and", validators);
  return compound(judgeOfAll(of), demandOf(of, "and"), { kind: "and", of });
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
  const inner = judgeOfAll(of);
  const judge: Judge = (value, field, self) =>
    value === null || value === undefined ? undefined : inner(value, field, self);
  return compound(judge, demandOf(of, "and"), { kind: "optional", of });
}

/** One validator for a list of them. */
export function asOne(caller: string, many: unknown): Validator<never> {
  const validators = validatorsIn(caller, many);
  if (!validators.length) misuse(caller, "a validator", many);
  return validators.length === 1 ? validators[0]! : and(validators);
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
  const inners = of.map(judgeOf);
  const judge: Judge = (value, field, self) => {
    const failures: Failure[] = [];
    for (const inner of inners) {
      const failure = inner(value, field, self);
      if (failure?.verdict !== false) return failure;
      failures.push(failure);
    }
    return refusal(() => [noneFits(failures, value)]);
  };
  return compound(judge, demandOf(of, "or"), { kind: "or", of });
}

/** Demands that the validator fails, by returning `false` or by throwing. */
export function not<Value = unknown>(validator: Many<Validator<Value>>, message?: string): Validator<Value> {
  const negated = asOne("not", validator);
  if (message !== undefined && typeof message !== "string") misuse("not", "a string as its message", message);
  const demand = message ?? opposite(negated);
  const inner = judgeOf(negated);
  const judge: Judge = (value, field, self) => {
    const failure = inner(value, field, self);
    if (!failure) return refusal(() => [{ message: demand, got: brief(value) }]);
    return failure.verdict === false ? undefined : failure;
  };
  return compound(judge, demand, { kind: "not", of: [negated] });
}
