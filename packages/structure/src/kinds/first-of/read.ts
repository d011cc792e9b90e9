import { mismatch } from "../../model/expectation";
import { Failure } from "../../model/failure";
import type { Node, Walk } from "../../model/nodes";
import { resembles } from "../../model/outline";
import { attempt, remembering } from "../../model/trials";
import type { Builder } from "../../model/walks";

/** How far to look before trying a member: at an object's keys, and at the kind of what each holds. */
export const GLANCE = 2;

export function firstOfReader(node: Node, { walkOf }: Builder): Walk {
  const { parts } = node;
  const readers = parts.map(walkOf);
  return remembering((data, depth) => {
    let nearest: Failure | undefined;
    // Putting a failure into words is costly, so the members that cannot fit are asked only for a reason.
    for (const isLikely of [true, false]) {
      for (const [index, member] of parts.entries()) {
        if (resembles(member, data, GLANCE) !== isLikely) continue;
        const value = attempt(readers[index]!, data, depth);
        if (!(value instanceof Failure) || value.kind === "limit") return value;
        const isNearer = !nearest || value.findings.length < nearest.findings.length;
        if (value.kind !== "mismatch" && isNearer) nearest = value;
      }
      if (nearest) return nearest;
    }
    return mismatch(node, data);
  });
}
