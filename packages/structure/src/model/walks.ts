import { compile, definitionOf, type Source, type Writer } from "@attrs/kernel";
import { nameOf } from "./expectation";
import type { Node, Walk } from "./nodes";

/** What a kind makes its walk with, in one direction. */
export interface Builder {
  /** The walk of a part. */
  readonly walkOf: (part: Node) => Walk;
  /** The same, as an expression in generated code. */
  readonly writeWalk: (w: Writer, part: Node) => string;
  /** The compiled form of a node's walk, unless evaluation is forbidden or would not pay. */
  readonly compile: (node: Node, source: Source) => Walk | undefined;
}

/** Makes the walk of one kind of node. */
export type MakeWalk<Kind extends Node = Node> = (node: Kind, builder: Builder) => Walk;

/** How many walks may be in the making at once. Those further down are made when they are first run. */
const MAX_OPEN = 50;

/**
 * Gives the function that finds each node's walk in one direction. A walk is made once and kept on its node,
 * compiled or not, so a platform that refuses evaluation is not asked again.
 *
 * @param verb - Names the generated scripts.
 * @param makers - By kind.
 */
export function direction(
  property: "read" | "write",
  verb: string,
  makers: Readonly<Record<string, MakeWalk<never>>>,
): (node: Node) => Walk {
  const open = new Set<Node>();
  const make = (node: Node, builder: Builder): Walk => makers[node.kind]!(node as never, builder);

  const lasting: Builder = {
    walkOf(node) {
      const known = node[property];
      if (known) return known;
      // A part that leads back to a node in the making is looked up when it is run.
      if (open.has(node) || open.size > MAX_OPEN) {
        return (input, depth) => (node[property] ?? lasting.walkOf(node))(input, depth);
      }
      open.add(node);
      try {
        return (node[property] = make(node, lasting));
      } finally {
        open.delete(node);
      }
    },
    writeWalk(w, node) {
      const walk = w.bind(lasting.walkOf(node));
      return node[property] ? walk : `(${w.bind(node)}.${property} ?? ${walk})`;
    },
    compile(node, source) {
      const { compiles } = node.context;
      if (compiles === "never") return undefined;
      const log = compiles === "visibly" ? definitionOf(node.Class)?.sources : undefined;
      return compile<Walk>(`${nameOf(node, true)}.${verb}`, source, log);
    },
  };

  // A descriptor that is written into a call is a new one every time, so it gets closures until it is met again.
  const passing: Builder = {
    ...lasting,
    walkOf(node) {
      if (node.isInUse || node.kind === "class" || node[property]) return lasting.walkOf(node);
      node.isInUse = true;
      return make(node, passing);
    },
    compile: () => undefined,
  };
  return passing.walkOf;
}
