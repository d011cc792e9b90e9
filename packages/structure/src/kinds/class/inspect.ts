import { MAX_DEPTH, requireDefinition, setters, validate, type Field, type RuntimeType } from "@attrs/kernel";
import type { Inspector } from "@attrs/validators";
import { conceal, Failure, gather, missing, thrown, tooDeep } from "../../model/failure";
import type { Context, Members } from "../../model/nodes";
import { problemsOf, toError } from "../../model/report";
import { checkFit } from "../fit";
import { checkOutput } from "../schema/output";
import { withinField } from "./diagnose";

// An instance may be given as data, as an edit form does, and may have been changed since it was built.

/** One look at an instance and at those inside it. */
interface Visit {
  readonly context: Context;
  readonly seen: Set<object>;
  readonly judge: Inspector;
}

function checkType(
  self: Members,
  field: Field,
  depth: number,
  { context, judge }: Visit,
): Failure | undefined {
  const value = self[field.name];
  // A class may give itself a default of another type, such as Python's `None`.
  const isExempt = !field.init || Object.is(value, field.default) || (value === undefined && field.optional);
  if (isExempt || !field.type) return undefined;
  const failure = checkFit({ type: field.type, context }, value, { depth, judge, field, self });
  return failure && (value === undefined ? missing() : conceal(failure, field));
}

function checkRules(self: Members, field: Field): Failure | undefined {
  try {
    setters.validate(self[field.name], field, self);
    return undefined;
  } catch (error) {
    return withinField(error, field);
  }
}

function checkInstance(self: Members, depth: number, visit: Visit): Failure | undefined {
  if (visit.seen.has(self)) return undefined;
  if (depth >= MAX_DEPTH) return tooDeep();
  visit.seen.add(self);
  const { fields, options } = requireDefinition(self, "structure");
  let failure: Failure | undefined;
  for (const field of fields) {
    const fault = checkType(self, field, depth + 1, visit) ?? checkRules(self, field);
    if (fault && (failure = gather(failure, fault, field.name)).isFinal) break;
  }
  try {
    if (!failure && options.validators.length) validate(self);
  } catch (error) {
    return thrown(error, "validator");
  }
  return failure;
}

/** What is wrong with an instance's fields, at any depth, by their types and their validators. */
export function inspectInstance(self: object, context: Context, depth: number): Failure | undefined {
  const judge = (type: RuntimeType, value: unknown, below: number): ReturnType<Inspector> => {
    const failure =
      "schema" in type && typeof type !== "function"
        ? checkOutput(type.schema, value)
        : checkInstance(value as Members, below, visit);
    if (failure?.kind === "limit") throw toError(failure);
    return failure && problemsOf(failure);
  };
  const visit: Visit = { context, seen: new Set(), judge };
  return checkInstance(self as Members, depth, visit);
}
