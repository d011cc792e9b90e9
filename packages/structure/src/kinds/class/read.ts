import { MAX_DEPTH, type Writer } from "@attrs/kernel";
import { isKeyed } from "../../model/data";
import { mismatch } from "../../model/expectation";
import { tooDeep } from "../../model/failure";
import type { Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { resume, type Plan } from "../keyed/read";
import { plainReader } from "../keyed/read-closure";
import { variablesOf, writeKeyedReader } from "../keyed/read-source";
import { build, buildSound } from "./build";
import { inspectInstance } from "./inspect";
import type { ClassNode } from "./node";
import { planClass } from "./plan";
import { writeBuild } from "./read-source";

export function classReader(node: ClassNode, builder: Builder): Walk {
  const { Class, context } = node;
  const classPlan = planClass(node, builder.walkOf);
  const plan: Plan<ClassNode> = {
    node,
    readers: classPlan.readers,
    finish: (data, values, depth) => build(classPlan, data, values, depth),
  };
  const closure: Walk = (data, depth) => {
    if (data instanceof Class) return inspectInstance(data, context, depth) ?? data;
    if (!isKeyed(data)) return mismatch(node, data);
    return depth >= MAX_DEPTH ? tooDeep() : resume(plan, data, [], depth);
  };
  if (context.looseKeys) return closure;
  const writeFinish = (w: Writer): string =>
    classPlan.convert
      ? `return ${w.bind(plan.finish)}(data, [${variablesOf(node).join(", ")}], depth);`
      : writeBuild(w, node);
  return (
    builder.compile(node, (w) => writeKeyedReader(w, plan, closure, builder, writeFinish(w))) ??
    plainReader(plan, closure, (data, values, depth) => buildSound(classPlan, data, values, depth))
  );
}
