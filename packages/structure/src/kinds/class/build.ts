import { construct, NOTHING } from "@attrs/kernel";
import { Failure } from "../../model/failure";
import { blame } from "../../model/keys";
import type { Members } from "../../model/nodes";
import { checkFit } from "../fit";
import { lacksDefault } from "../keyed/absence";
import { findExtraKeys } from "../keyed/read";
import type { SlotReader } from "../keyed/slot-reader";
import { diagnose } from "./diagnose";
import type { ClassNode } from "./node";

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

/** Builds the instance from each slot's value, or reports why it cannot be built. */
export function build(
  node: ClassNode,
  readers: readonly SlotReader[],
  data: Members,
  values: readonly unknown[],
  depth: number,
): unknown {
  const args: Members = {};
  let isFaulty = !!findExtraKeys(node, data);
  let converts = false;
  for (let index = 0; index < readers.length && !isFaulty; index++) {
    const { slot, fill } = readers[index]!;
    const { field } = slot;
    const value = values[index];
    // The constructor of an attached class has the last word on what is missing.
    isFaulty = value === undefined ? !node.isAttached && !fill && lacksDefault(field) : value instanceof Failure;
    if (field.init) args[field.alias] = value;
    if (field.converter) converts = true;
  }
  if (isFaulty) return diagnose({ node, data, values, depth, error: NOTHING });
  let self;
  try {
    self = construct(node.Class, args);
  } catch (error) {
    return diagnose({ node, data, values, depth, error });
  }
  return converts ? checkConverted(node, data, values, self, depth) : self;
}
