import { precompileEvolve } from "@attrs/kernel";
import type { Node } from "../model/nodes";
import { reachable } from "../model/outline";
import { isClass } from "./class/node";
import { nodeOf } from "./nodes";
import { readerOf } from "./readers";
import { BY_CLASS } from "./untyped/node";
import { writerOf } from "./writers";

/** Compiles all that reading, writing and patching a type would compile later. */
export function precompileNode(root: Node): void {
  // `unstructure` starts from the second when it is given no type.
  for (const node of [...reachable(root), nodeOf(BY_CLASS, root.context)]) {
    node.isInUse = true;
    readerOf(node);
    writerOf(node);
    if (isClass(node)) precompileEvolve(node.Class);
  }
}
