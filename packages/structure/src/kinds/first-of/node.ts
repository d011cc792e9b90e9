import type { Job, Traits, TypeOf } from "../../model/nodes";

export function firstOfNode({ of }: TypeOf<"firstOf">, job: Job): Traits {
  const parts = of.map((member) => job.resolve(member));
  return {
    kind: "firstOf",
    form: "opaque",
    parts,
    wanted: (side) => parts.flatMap((member) => member.wanted(side)),
  };
}
