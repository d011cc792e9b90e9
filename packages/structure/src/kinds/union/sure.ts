import type { Literal } from "@attrs/kernel";
import type { Node, Slot } from "../../model/nodes";
import { isKeyedNode, type KeyedNode } from "../keyed/node";
import { literalsOf } from "./choices";
import { slotAt, type Decision } from "./decision";

/** Whether a member's data always has a slot's key. */
function alwaysWrites({ written, options }: KeyedNode, slot: Slot): boolean {
  const { field, node } = slot;
  const mayBeOmitted = options.omitDefaults && field.hasDefault && literalsOf(node)?.length !== 1;
  return written.includes(slot) && !field.optional && !mayBeOmitted;
}

/** The literals of which a member's data always has one at a slot's key, if it does. */
export function valuesWritten(member: KeyedNode, slot: Slot): Literal[] | undefined {
  return slot.node.kind === "union" && alwaysWrites(member, slot) ? literalsOf(slot.node) : undefined;
}

function leadsTo(decision: Decision | undefined, member: KeyedNode): boolean {
  if (!decision || !("asks" in decision)) return decision === member;
  if (decision.asks === "type") return false;
  if (decision.asks === "keys") {
    const found = decision.marks.filter(([, marks]) => marks.some(({ key }) => slotAt(member, key)));
    if (!found.length) return leadsTo(decision.otherwise, member);
    const [branch, marks] = found[0]!;
    return found.length === 1 && marks.some((slot) => alwaysWrites(member, slot)) && leadsTo(branch, member);
  }
  const slot = slotAt(member, decision.slot.key);
  if (!slot) return leadsTo(decision.absent, member);
  return !!valuesWritten(member, slot)?.every((value) => leadsTo(decision.branches.get(value), member));
}

/** Whether a decision sends all that a class or `t.object` writes back to that member. */
export function alwaysLeadsTo(decision: Decision | undefined, member: Node): boolean {
  return isKeyedNode(member) && !member.rest && !member.context.looseKeys && leadsTo(decision, member);
}
