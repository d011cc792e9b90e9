import type { Node } from "../../model/nodes";
import { faceOf, LOOK_AHEAD, resembles } from "../../model/outline";
import { isUnion } from "./choices";
import { slotAt, type ByType } from "./decision";

/** The forms whose data may be text. */
const TEXTUAL = ["string", "date", "bigint", "opaque"];

/** Whether one object type has a required key that the other lacks, or holds something else at. */
function hasKeyApart(one: Node, other: Node, reach: number): boolean {
  return !!one.places?.some((slot) => {
    const rival = slotAt(other, slot.key);
    return slot.isRequired() && (rival ? areApart(slot.node, rival.node, reach) : !!other.places);
  });
}

/** Whether the data of two types differs in outline, leaving aside `null` and an empty list. */
function areApart(first: Node, second: Node, reach: number): boolean {
  const [a, b] = [faceOf(first), faceOf(second)];
  if (!reach || !a.resembles || !b.resembles) return false;
  if (isUnion(a)) {
    return (
      a.parts.every((member) => areApart(member, b, reach)) &&
      [...a.spellings.keys()].every(
        (data) => data === null || data === undefined || !resembles(b, data, 1, false),
      )
    );
  }
  if (isUnion(b)) return areApart(b, a, reach);
  if (a.form !== b.form) return !(TEXTUAL.includes(a.form) && TEXTUAL.includes(b.form));
  if (a.places || b.places) return hasKeyApart(a, b, reach - 1) || hasKeyApart(b, a, reach - 1);
  return (
    a.kind === b.kind &&
    (a.parts.length !== b.parts.length
      ? a.kind === "tuple"
      : a.parts.some((part, index) => areApart(part, b.parts[index]!, reach - 1)))
  );
}

/** Tells members apart by what they hold at keys that they all have, if every two of them differ at one. */
export function byType(members: readonly Node[], common: readonly string[]): ByType | undefined {
  if (members.some((member) => !faceOf(member).places)) return undefined;
  const keys = new Set<string>();
  for (const [index, one] of members.entries()) {
    for (const other of members.slice(0, index)) {
      const apart = common.filter((key) =>
        areApart(slotAt(one, key)!.node, slotAt(other, key)!.node, LOOK_AHEAD),
      );
      if (!apart.length) return undefined;
      for (const key of apart) keys.add(key);
    }
  }
  return { asks: "type", members, keys: common.filter((key) => keys.has(key)) };
}
