import { compile, className, MAX_DEPTH, type Source } from "@attrs/kernel";
import { thrown, tooDeep } from "./failure";
import type { ClassNode, Node, Walk } from "./nodes";

/** Gives the walk of a node's part. */
export type WalkOf = (node: Node) => Walk;

/** Makes each node's walk once, and keeps it on the node. */
export function remembered(property: "read" | "write", make: WalkOf): WalkOf {
  const open = new Set<Node>();
  const walkOf: WalkOf = (node) => {
    const known = node[property];
    if (known) return known;
    // A part that leads back to a node in the making, or lies a long way down, is looked up when it is run.
    if (open.has(node) || open.size > 50) return (input, depth) => walkOf(node)(input, depth);
    open.add(node);
    try {
      return (node[property] = make(node));
    } finally {
      open.delete(node);
    }
  };
  return walkOf;
}

/** The compiled form of a class's walk, unless evaluation is forbidden or would not pay. */
export function compileWalk(node: ClassNode, verb: string, source: Source): Walk | undefined {
  const { compiles } = node.context;
  if (compiles === "never") return undefined;
  const log = compiles === "visibly" ? node.definition.sources : undefined;
  return compile<Walk>(`${className(node.Class)}.${verb}`, source, log);
}

/** The depth at which a walk starts. A hook that calls a codec carries on from where it was called. */
export let startDepth = 0;

/** Calls a registered hook, and returns what it throws as a failure. */
export function callHook(hook: (input: unknown) => unknown, input: unknown, depth: number): unknown {
  if (depth >= MAX_DEPTH) return tooDeep();
  const outer = startDepth;
  startDepth = depth + 1;
  try {
    return hook(input);
  } catch (error) {
    return thrown(error);
  } finally {
    startDepth = outer;
  }
}
