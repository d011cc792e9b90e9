import { definitionOf, evolve, MAX_DEPTH, NOTHING, type Class } from "@attrs/kernel";
import { attemptWith } from "../kinds/class/build";
import { diagnose } from "../kinds/class/diagnose";
import type { ClassNode } from "../kinds/class/node";
import { planClass, type ClassPlan } from "../kinds/class/plan";
import { checkFit } from "../kinds/fit";
import { findExtraKeys, readSlot } from "../kinds/keyed/read";
import type { SlotReader } from "../kinds/keyed/slot-reader";
import { readerOf } from "../kinds/readers";
import { isKeyed } from "../model/data";
import { mismatch } from "../model/expectation";
import { Failure, tooDeep } from "../model/failure";
import { itemIn, keysIn } from "../model/keys";
import type { Members } from "../model/nodes";
import { targetIn } from "./member";

const plans = /* @__PURE__ */ new WeakMap<ClassNode, ClassPlan>();

/** A field's new value, its failure, or `undefined` if it stays as it is. */
function readChange(reader: SlotReader, old: unknown, data: Members, depth: number): unknown {
  const { slot } = reader;
  const item = itemIn(data, slot);
  if (slot.take && !Object.keys(item ?? {}).length) return undefined;
  const isPartial = definitionOf(old) && isKeyed(item) && !definitionOf(item);
  const isRepeated = slot.looseKeys && keysIn(data, slot).length > 1;
  const target = isPartial && !isRepeated && targetIn(slot.node, old as object, item);
  if (target) {
    const value = patchInstance(target.node, old as Members, target.data, depth + 1);
    return value instanceof Failure ? value : (checkFit(slot.node, value, { depth: depth + 1 }) ?? value);
  }
  const value = readSlot(reader, data, depth);
  // The keys of a flattened record are its owner's, so those that are absent keep their values too.
  const isSpread = slot.take && !slot.field.converter && isKeyed(value) && value.constructor === Object;
  return isSpread ? { ...(old as object), ...value } : value;
}

/** The arguments for `evolve`. The instance may be of a subclass, which has aliases of its own. */
function changesTo(original: Members, { slots }: ClassNode, values: readonly unknown[]): Members {
  const changes: Members = {};
  for (const { name, init, alias } of definitionOf(original)!.fields) {
    const value = values[slots.findIndex(({ field }) => field.name === name)];
    if (init && value !== undefined) changes[alias] = value;
  }
  return changes;
}

/** An evolved copy of an instance, by the fields that `node` has, or the failure to make one. */
export function patchInstance(node: ClassNode, original: Members, data: unknown, depth: number): unknown {
  if (!isKeyed(data)) return mismatch(node, data);
  if (depth >= MAX_DEPTH) return tooDeep();
  let plan = plans.get(node);
  if (!plan) plans.set(node, (plan = planClass(node, readerOf)));
  const { readers, convert } = plan;
  let isOver = false;
  const values = readers.map((reader) => {
    const value = isOver ? undefined : readChange(reader, original[reader.slot.field.name], data, depth);
    isOver ||= value instanceof Failure && value.isFinal;
    return value;
  });
  const attempt = { node, convert, original, data, values, depth };
  if (values.some((value) => value instanceof Failure) || findExtraKeys(node, data)) {
    return diagnose({ ...attempt, error: NOTHING });
  }
  const changes = changesTo(original, node, values);
  return attemptWith(attempt, original.constructor as Class, () =>
    evolve(original as never, changes as never),
  );
}
