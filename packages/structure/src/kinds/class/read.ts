import { MAX_DEPTH } from "@attrs/kernel";
import { isKeyed } from "../../model/data";
import { mismatch } from "../../model/expectation";
import { tooDeep } from "../../model/failure";
import type { Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { resume, type Plan } from "../keyed/read";
import { writeKeyedReader } from "../keyed/read-source";
import { slotReader } from "../keyed/slot-reader";
import { build } from "./build";
import { inspectInstance } from "./inspect";
import type { ClassNode } from "./node";
import { writeBuild } from "./read-source";

export function classReader(node: ClassNode, builder: Builder): Walk {
  const { Class, context } = node;
  const readers = node.slots.map((slot) =>
    slotReader(slot, builder.walkOf(slot.node), () => node.demands(slot.field)),
  );
  const plan: Plan<ClassNode> = {
    node,
    readers,
    finish: (data, values, depth) => build(node, readers, data, values, depth),
  };
  const closure: Walk = (data, depth) => {
    if (data instanceof Class) return inspectInstance(data, context, depth) ?? data;
    if (!isKeyed(data)) return mismatch(node, data);
    return depth >= MAX_DEPTH ? tooDeep() : resume(plan, data, [], depth);
  };
  if (context.looseKeys) return closure;
  return builder.compile(node, (w) => writeKeyedReader(w, plan, closure, builder, writeBuild(w, node))) ?? closure;
}
