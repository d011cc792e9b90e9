import { field, type Field } from "@attrs/kernel";
import type { Job, TypeOf } from "../../model/nodes";
import { lacksDefault, takesAbsence } from "../keyed/absence";
import { addSlot, keyedTraits, keyOf, loosenKeys, type KeyedNode, type KeyedTraits } from "../keyed/node";

/** A `t.object` is read and written as a class would be that had a field for each of its keys. */
export function objectNode({ keys, of }: TypeOf<"object">, job: Job, node: KeyedNode): KeyedTraits {
  const { where, context } = job;
  job.fields.push(() => {
    for (const [index, name] of keys.entries()) {
      const member = (field(of[index]!) as unknown as Field).evolve({ name, alias: name });
      job.where = `${where}.${name}`;
      const part = job.resolve(of[index]!);
      const key = keyOf(member, node) as string;
      const isRequired = (): boolean => lacksDefault(member) && !takesAbsence(part);
      addSlot(node, { field: member, node: part, key, keys: [key], isRequired }, job);
    }
    if (context.looseKeys) loosenKeys(node.places);
  });
  return {
    ...keyedTraits(context),
    kind: "object",
    wanted: (side) => [side === "data" ? "an object" : "a plain object"],
  };
}
