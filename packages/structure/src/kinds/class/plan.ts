import { builderOf } from "@attrs/kernel";
import type { Node, Walk } from "../../model/nodes";
import { slotReader, type SlotReader } from "../keyed/slot-reader";
import { converterOf, type Convert } from "./convert";
import type { ClassNode } from "./node";

/** All that is worked out once for reading a class. */
export interface ClassPlan {
  readonly node: ClassNode;
  /** By slot. */
  readonly readers: readonly SlotReader[];
  readonly convert: Convert | undefined;
  /** Whether any field has a converter, whose result must be checked. */
  readonly converts: boolean;
  /** Constructs an instance from each slot's value. */
  readonly construct: (values: unknown[]) => object;
}

function constructorOf({ Class, definition: { fields }, slots }: ClassNode): ClassPlan["construct"] {
  const build = builderOf(Class);
  const sources = fields.map((field) => (field.init ? slots.findIndex((slot) => slot.field === field) : -1));
  if (sources.every((source, index) => source === index)) return build;
  return (values) => build(sources.map((source) => (source < 0 ? undefined : values[source])));
}

export function planClass(node: ClassNode, walkOf: (part: Node) => Walk): ClassPlan {
  const { slots } = node;
  return {
    node,
    readers: slots.map((slot) => slotReader(slot, walkOf(slot.node), () => node.demands(slot.field))),
    convert: converterOf(slots, walkOf),
    converts: slots.some(({ field }) => field.converter),
    construct: constructorOf(node),
  };
}
