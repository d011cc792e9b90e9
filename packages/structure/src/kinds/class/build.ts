import { NOTHING, withConversion, type Class } from "@attrs/kernel";
import { Failure } from "../../model/failure";
import { blame } from "../../model/keys";
import type { Members } from "../../model/nodes";
import { checkFit } from "../fit";
import { lacksDefault } from "../keyed/absence";
import { findExtraKeys } from "../keyed/read";
import { diagnose, type Attempt } from "./diagnose";
import type { ClassNode } from "./node";
import type { ClassPlan } from "./plan";

/** Checks what the converters made of the data, now that the constructor has run them. */
export function checkConverted(
  { slots }: ClassNode,
  data: Members,
  values: readonly unknown[],
  self: object,
  depth: number,
): unknown {
  let failure: Failure | undefined;
  for (const [index, slot] of slots.entries()) {
    const { converter, name } = slot.field;
    if (!converter || values[index] === undefined) continue;
    const fault = checkFit(slot.node, (self as Members)[name], { depth: depth + 1 });
    if (fault && (failure = blame(failure, fault, slot, data)).isFinal) break;
  }
  return failure ?? self;
}

/**
 * Makes an instance by `make` from arguments that have been read, or reports why that cannot be done.
 *
 * @param Class - The instance's class, which under `patch` may be a subclass of the node's.
 */
export function attemptWith(attempt: Omit<Attempt, "error">, Class: Class, make: () => object): unknown {
  const { node, convert, data, values, depth } = attempt;
  let self;
  try {
    self = convert
      ? withConversion(Class, (value, field, self: object) => convert(value, field, self, depth), make)
      : make();
  } catch (error) {
    return diagnose({ ...attempt, error });
  }
  return checkConverted(node, data, values, self, depth);
}

function isFaulty({ node, readers }: ClassPlan, values: readonly unknown[]): boolean {
  // The constructor of an attached class has the last word on what is missing.
  return readers.some(({ slot, fill }, index) =>
    values[index] === undefined
      ? !node.isAttached && !fill && lacksDefault(slot.field)
      : values[index] instanceof Failure,
  );
}

/** Builds the instance from each slot's value, or reports why it cannot be built. */
export function build(plan: ClassPlan, data: Members, values: unknown[], depth: number): unknown {
  const { node, convert } = plan;
  return isFaulty(plan, values)
    ? diagnose({ node, convert, data, values, depth, error: NOTHING })
    : buildSound(plan, data, values, depth);
}

/** Like {@link build}, for values of which none is missing or a failure. */
export function buildSound(plan: ClassPlan, data: Members, values: unknown[], depth: number): unknown {
  const { node, convert } = plan;
  if (findExtraKeys(node, data)) return diagnose({ node, convert, data, values, depth, error: NOTHING });
  if (plan.converts)
    return attemptWith({ node, convert, data, values, depth }, node.Class, () => plan.construct(values));
  try {
    return plan.construct(values);
  } catch (error) {
    return diagnose({ node, data, values, depth, error });
  }
}
