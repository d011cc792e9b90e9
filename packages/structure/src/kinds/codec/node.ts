import type { Job, Node, Traits, TypeOf } from "../../model/nodes";

/** Its parts are the wire type and the value's type. */
export type CodecNode = Node & { readonly type: TypeOf<"codec">; readonly parts: [wire: Node, value: Node] };

export function codecNode({ of }: TypeOf<"codec">, job: Job): Traits {
  const [wire, value] = [job.resolve(of[0]), job.resolve(of[1])];
  return {
    kind: "codec",
    form: "opaque",
    face: wire,
    parts: [wire, value],
    wanted: (side) => (side === "data" ? wire : value).wanted(side),
  };
}
