import { holdersOf, hidesTag, namedBy, type TaggedNode } from "../kinds/tagged/node";
import { isClass, type ClassNode } from "../kinds/class/node";
import { withoutTag } from "../kinds/tagged/read";
import { literalsOf } from "../kinds/union/choices";
import { slotAt } from "../kinds/union/decision";
import { itemIn } from "../model/keys";
import type { Members, Node } from "../model/nodes";
import { classFor, LOOK_AHEAD, resembles } from "../model/outline";

// Whether some data changes the instance that a field holds, or is meant to take its place.

/** A class to read changes by, and those changes. */
export interface Target {
  readonly node: ClassNode;
  readonly data: Members;
}

/** Whether data suits another member of a union, and has a key that suits the instance's own member less. */
function pointsTo(other: Node, own: ClassNode, data: Members): boolean {
  const present = (other.places ?? []).filter((slot) => itemIn(data, slot) !== undefined);
  if (!present.every((slot) => resembles(slot.node, itemIn(data, slot), LOOK_AHEAD))) return false;
  return present.some((slot) => {
    const rival = slotAt(own, slot.key);
    if (!rival) return !own.rest;
    return (
      !resembles(rival.node, itemIn(data, slot), LOOK_AHEAD) ||
      (!!literalsOf(slot.node) && !literalsOf(rival.node))
    );
  });
}

/** The member of a union that an instance's nearest class is, or stands in. */
function memberHolding(union: Node, instance: object): Node | undefined {
  const own = classFor(holdersOf(union), instance);
  return own && union.parts.find((part) => holdersOf(part).includes(own));
}

function inTagged(node: TaggedNode, instance: object, data: Members): Target | undefined {
  const member = memberHolding(node, instance);
  if (!member || itemIn(data, node.slot) === undefined) return member && targetIn(member, instance, data);
  if ((namedBy(node, data) ?? node.otherwise) !== member) return undefined;
  return targetIn(member, instance, hidesTag(node, member) ? withoutTag(node, data) : data);
}

/** How to patch an instance that stands under a type, or `undefined` if the data is to be read whole. */
export function targetIn(node: Node, instance: object, data: Members): Target | undefined {
  if (isClass(node)) return instance instanceof node.Class ? { node, data } : undefined;
  if (node.kind === "tagged") return inTagged(node as TaggedNode, instance, data);
  if (node.kind === "refine") return targetIn(node.face!, instance, data);
  if (node.kind !== "union" && node.kind !== "firstOf") return undefined;
  const member = memberHolding(node, instance);
  const target = member && targetIn(member, instance, data);
  if (!target) return undefined;
  const own = holdersOf(member);
  const others = holdersOf(node).filter((holder) => !own.includes(holder));
  return others.some((other) => pointsTo(other, target.node, data)) ? undefined : target;
}
