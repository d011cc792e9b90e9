import { isPlainObject, readInput } from "@attrs/kernel";
import { mismatch } from "../../model/expectation";
import { missing } from "../../model/failure";
import type { Slot, Walk } from "../../model/nodes";
import { writePollution } from "../../model/source";
import type { Builder } from "../../model/walks";
import { keepsAbsence } from "../keyed/absence";
import type { KeyedNode } from "../keyed/node";
import { planWriting, writeSlots, type SlotWriter, type Tag } from "../keyed/write";
import { writeKeyedWriter } from "../keyed/write-source";

function memberWriter({ field, node }: Slot, write: Walk): SlotWriter {
  return (self, depth) => {
    const value = readInput(self, field.name);
    if (value !== undefined) return write(value, depth);
    return field.optional || keepsAbsence(node) ? undefined : missing();
  };
}

/** Writes the declared keys alone, as for a class. */
export function objectWriter(node: KeyedNode, builder: Builder, tag?: Tag): Walk {
  const writers = node.written.map((slot) => memberWriter(slot, builder.walkOf(slot.node)));
  const plan = planWriting(node, writers, tag);
  const closure: Walk = (value, depth) =>
    isPlainObject(value) ? writeSlots(plan, value, depth) : mismatch(node, value, "value");
  return (
    builder.compile(node, (w) => {
      const names = node.written.map(({ field }) => field.name);
      const doubt = ["self?.constructor !== Object", ...writePollution(w, names)].join(" || ");
      return writeKeyedWriter(w, plan, closure, builder, doubt);
    }) ?? closure
  );
}
