import { misfits, type Misfit, type MisfitOptions } from "@attrs/validators";
import { isDate } from "../model/data";
import { mismatch } from "../model/expectation";
import { Failure, gather, gatherEntry, MAX_ISSUES, ofKey, refuse, thrown } from "../model/failure";
import type { Context, Node } from "../model/nodes";
import { nodeOf } from "./nodes";
import { isUnion } from "./union/choices";

// Whether a value fits a type is the validators' question. This puts their answer in this package's terms.

function toFailure({ type, value, problems, steps }: Misfit, context: Context): Failure {
  let failure = problems
    ? new Failure(problems)
    : isDate(value) && Number.isNaN(+value)
      ? refuse("type", "must be a valid Date", value)
      : mismatch(nodeOf(type, context), value, "value");
  for (const { kind, key, index, container } of steps.toReversed()) {
    if (kind === "item" || kind === "member") failure = gather(undefined, failure, key as PropertyKey);
    else if ("kind" in container && container.kind === "map")
      failure = gather(undefined, failure, index, kind === "key" ? 0 : 1);
    else failure = gatherEntry(undefined, kind === "key" ? ofKey(failure) : failure, key as string);
  }
  return failure;
}

/** Checks a finished value, such as a converter's result. Instances are taken on trust, unless there is a `judge`. */
export function checkFit(
  { type, context }: Pick<Node, "type" | "context">,
  value: unknown,
  options: MisfitOptions,
): Failure | undefined {
  let found;
  try {
    found = misfits(type, value, { max: MAX_ISSUES, strict: true, ...options });
  } catch (error) {
    return thrown(error);
  }
  let failure: Failure | undefined;
  for (const misfit of found) failure = gather(failure, toFailure(misfit, context));
  return failure;
}

/** Whether a value is of a type's kind, whatever is inside it and whatever the type's rules say. */
export function isOfKind(node: Node, value: unknown): boolean {
  if (isUnion(node))
    return node.choices.has(value as never) || node.parts.some((part) => isOfKind(part, value));
  const [misfit] = misfits(node.type, value, { reach: 1, judge: () => undefined });
  return !misfit || !!misfit.problems;
}
