import { MAX_DEPTH } from "@attrs/kernel";
import { isKeyed, put } from "../../model/data";
import { mismatch } from "../../model/expectation";
import { Failure, gather, tooDeep } from "../../model/failure";
import { gatherSlot, missingFrom } from "../../model/keys";
import type { Members, Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { lacksDefault } from "../keyed/absence";
import type { KeyedNode } from "../keyed/node";
import { writeObject, type Entry } from "../keyed/object-source";
import { findExtraKeys, resume, type Plan } from "../keyed/read";
import { plainReader } from "../keyed/read-closure";
import { writeKeyedReader } from "../keyed/read-source";
import { slotReader, type SlotReader } from "../keyed/slot-reader";

function assemble(
  node: KeyedNode,
  readers: readonly SlotReader[],
  data: Members,
  values: unknown[],
): unknown {
  const result = {};
  let failure: Failure | undefined;
  for (let index = 0; index < readers.length && !failure?.isFinal; index++) {
    const { slot, fill } = readers[index]!;
    let value = values[index];
    if (value === undefined && !fill && lacksDefault(slot.field))
      value = missingFrom(data, slot, node.places);
    if (value instanceof Failure) failure = gatherSlot(failure, value, slot, data);
    else if (value !== undefined) put(result, slot.field.name, value);
  }
  const extra = failure?.isFinal ? undefined : findExtraKeys(node, data);
  return extra ? gather(failure, extra) : (failure ?? result);
}

export function objectReader(node: KeyedNode, builder: Builder): Walk {
  const readers = node.slots.map((slot) =>
    slotReader(slot, builder.walkOf(slot.node), () => lacksDefault(slot.field)),
  );
  const plan: Plan = { node, readers, finish: (data, values) => assemble(node, readers, data, values) };
  const closure: Walk = (data, depth) => {
    if (!isKeyed(data)) return mismatch(node, data);
    return depth >= MAX_DEPTH ? tooDeep() : resume(plan, data, [], depth);
  };
  if (node.context.looseKeys) return closure;
  const entries = readers.map(({ slot: { field }, fill }, index): Entry => {
    return [field.name, `v${index}`, !lacksDefault(field) || !!fill];
  });
  return (
    builder.compile(node, (w) =>
      writeKeyedReader(w, plan, closure, builder, `${writeObject(w, entries)}\nreturn result;`),
    ) ?? plainReader(plan, closure, plan.finish)
  );
}
