import type { RuntimeType } from "@attrs/kernel";
import { mismatch } from "../../model/expectation";
import type { Members, Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { planWriting, writeSlots, type Tag } from "../keyed/write";
import { writeKeyedWriter } from "../keyed/write-source";
import { nodeOf } from "../nodes";
import { BY_CLASS } from "../untyped/node";
import type { ClassNode } from "./node";
import { slotWriter } from "./slot-writer";
import { checkState, stateFields } from "./state";

/** @param tag - Is written for the class's own instances only. */
export function classWriter(node: ClassNode, builder: Builder, tag?: Tag): Walk {
  const { Class, written, context } = node;
  const writers = written.map((slot) => {
    // A converter can rebuild what the field has no type for, and a computed field need not come back.
    const goesByClass = slot.node.kind === "unknown" && (slot.field.converter ?? !slot.field.init);
    return slotWriter(node, slot, builder.walkOf(goesByClass ? nodeOf(BY_CLASS, context) : slot.node));
  });
  const plan = planWriting(node, writers, tag);
  const state = stateFields(node);
  const closure: Walk = (value, depth) => {
    if (!(value instanceof Class)) return mismatch(node, value, "value");
    // An instance of a subclass is written with all of its own fields.
    const { constructor } = value;
    if (constructor !== Class && !context.trimSubclasses && constructor.prototype instanceof Class) {
      return builder.walkOf(nodeOf(constructor as RuntimeType, context))(value, depth);
    }
    const data = writeSlots(plan, value as Members, depth);
    return state.length ? checkState(state, value as Members, data) : data;
  };
  if (written.some((slot) => slot.take)) return closure;
  return (
    builder.compile(node, (w) => {
      const doubt = `self?.constructor !== ${w.bind(Class)} || !(self instanceof ${w.bind(Class)})`;
      const finish = (result: string): string =>
        state.length ? `${w.bind(checkState)}(${w.bind(state)}, self, ${result})` : result;
      return writeKeyedWriter(w, plan, closure, builder, doubt, finish);
    }) ?? closure
  );
}
