import type { Node } from "../model/nodes";
import { reachable } from "../model/outline";
import { readerOf } from "./readers";
import { writerOf } from "./writers";

/** Makes the walks of a type and of all that it reaches, in both directions, so that none is compiled later. */
export function precompileNode(root: Node): void {
  for (const node of reachable(root)) {
    node.isInUse = true;
    readerOf(node);
    writerOf(node);
  }
}
