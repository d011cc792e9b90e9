import type { Job, Node, Traits, TypeOf } from "../../model/nodes";

export type RefineNode = Node & { readonly type: TypeOf<"refine">; readonly face: Node };

export function refineNode({ of }: TypeOf<"refine">, job: Job): Traits {
  const face = job.resolve(of[0]);
  return { kind: "refine", form: "opaque", face, parts: [face], wanted: (side) => face.wanted(side) };
}
