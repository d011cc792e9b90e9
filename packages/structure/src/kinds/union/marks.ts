import type { Node, Slot } from "../../model/nodes";
import { placesOf, slotAt } from "./decision";

/** The required keys of a member that none of the others has. */
function marksOf(member: Node, members: readonly Node[]): Slot[] {
  return placesOf(member)
    .filter(({ key }) => !members.some((other) => other !== member && slotAt(other, key)))
    .filter((slot) => slot.isRequired());
}

/** The members that have such keys, each with its own. */
export function marked(some: readonly Node[], members: readonly Node[]): [Node, Slot[]][] {
  return some
    .map((member): [Node, Slot[]] => [member, marksOf(member, members)])
    .filter(([, marks]) => marks.length);
}
