import type { CodecHooks, Node, Traits } from "../../model/nodes";

interface RegisteredTraits extends Traits {
  readonly hooks: CodecHooks;
  /** What the type would be without the hooks. */
  readonly base: Node;
}

/** A type that a codec has hooks for. */
export type RegisteredNode = Node & RegisteredTraits;

export function registeredNode(hooks: CodecHooks, base: Node): RegisteredTraits {
  return {
    kind: "registered",
    form: "opaque",
    parts: [base],
    hooks,
    base,
    wanted: (side) => (side === "data" && hooks.structure ? ["what its hook takes"] : base.wanted(side)),
  };
}
