import type { Field, Problem, Self, Shape, Validator } from "@attrs/kernel";
import { judgeOfAll, type Judge } from "../judges";

type Refined = Extract<Shape, { kind: "refine" }>;

export function judgeOfRules({ validators, isOptional }: Refined): Judge {
  const judge = judgeOfAll(validators as readonly Validator<never>[]);
  if (!isOptional) return judge;
  return (value, field, self) => (value === undefined ? undefined : judge(value, field, self));
}

/**
 * The rules of a `t.refine` alone, for a value that is known to be of the type inside it. The function gives the
 * problems of the first rule that fails, or `undefined`.
 */
export function rulesOf(
  type: Refined,
): (value: unknown, field?: Field, self?: Self) => readonly Problem[] | undefined {
  const judge = judgeOfRules(type);
  return (value, field, self) => judge(value, field!, self)?.explain();
}
