import { MAX_DEPTH, type RuntimeType } from "@attrs/kernel";
import { put } from "../model/data";
import { mismatch } from "../model/expectation";
import { conceal, Failure, gather, tooDeep } from "../model/failure";
import type { ClassNode, Members, Walk } from "../model/nodes";
import { nodeOf } from "../model/resolve";
import { compileWalk, type WalkOf } from "../model/walks";
import { losesState, slotWriter, stateFields } from "./defaults";
import { writeInstanceWriter, type Resume } from "./instance-source";
import { untypedNode } from "./untyped";

export function instanceWriter(node: ClassNode, writerOf: WalkOf): Walk {
  const { Class, slots, context } = node;
  const writers = slots.map((slot) => {
    // A converter can rebuild what the field has no type for.
    const isRebuilt = slot.node.kind === "unknown" && slot.field.converter;
    return slotWriter(node, slot, writerOf(isRebuilt ? untypedNode("any", context) : slot.node));
  });
  const state = stateFields(node);
  const resume: Resume = (self, data, depth, start, failure) => {
    for (let index = start; index < slots.length && !failure?.isFinal; index++) {
      const { field, key } = slots[index]!;
      const item = writers[index]!(self, depth + 1);
      if (item instanceof Failure) failure = gather(failure, conceal(item, field), key);
      else if (item !== undefined) put(data, key, item);
    }
    for (const field of state) {
      if (failure?.isFinal || !losesState(field, self)) continue;
      const message = "has changed, but is no argument and would be lost: give it eq: false to leave it out";
      failure = gather(failure, new Failure([{ message }]), field.name);
    }
    return failure ?? data;
  };
  const closure: Walk = (value, depth) => {
    if (!(value instanceof Class)) return mismatch(node, value, "value");
    // An instance of a subclass is written with all of its own fields.
    const { constructor } = value;
    if (constructor !== Class && constructor.prototype instanceof Class) {
      return writerOf(nodeOf(constructor as RuntimeType, context))(value, depth);
    }
    return depth >= MAX_DEPTH ? tooDeep() : resume(value as Members, {}, depth, 0);
  };
  return (
    compileWalk(node, "unstructure", (w) => writeInstanceWriter(w, node, writers, closure, resume)) ?? closure
  );
}
