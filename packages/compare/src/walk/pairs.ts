import { MAX_DEPTH } from "@attrs/kernel";
import { COSTLY, notesOf, overflowAsLimit, rowOf, tooDeep, walkState, type Notes } from "./state";

/** Few values are deeper than this, and every cyclic one is. Above it nothing is written on the way down. */
const SHALLOW = 12;

function assume(notes: Notes, topic: "equal" | "order", a: object, b: object, alike: unknown): void {
  notes.assumed.push([rowOf(notes[topic], a).set(b, alike), b]);
}

function retract({ assumed }: Notes, kept: number): void {
  for (const [row, right] of assumed.splice(kept)) row.delete(right);
}

/**
 * Runs `judge` on two objects, one level down.
 *
 * A pair that is met again while it is still being judged is taken to be `alike`, which ends a cycle. If it
 * proves otherwise, all that was concluded meanwhile is retracted. Costly verdicts are remembered, so a
 * value that is reached by many paths is judged once.
 */
export function descend<Verdict>(
  topic: "equal" | "order",
  alike: Verdict,
  judge: (a: object, b: object) => Verdict,
  a: object,
  b: object,
): Verdict {
  const walk = walkState();
  const { depth, steps, notes } = walk;
  const known = notes?.[topic].get(a)?.get(b);
  if (known !== undefined) return known as Verdict;
  if (depth >= MAX_DEPTH) throw tooDeep("compare");

  const kept = notes ? notes.assumed.length : 0;
  let verdict: Verdict | undefined;
  try {
    walk.depth = depth + 1;
    walk.steps = steps + 1;
    if (depth > SHALLOW) assume(notesOf(walk), topic, a, b, alike);
    verdict = judge(a, b);
  } catch (error) {
    throw depth === 0 ? overflowAsLimit(error, "compare") : error;
  } finally {
    walk.depth = depth;
    if (depth === 0) {
      walk.steps = 0;
      walk.notes = undefined;
    } else if (verdict !== alike && walk.notes) retract(walk.notes, kept);
  }
  if (walk.steps - steps > COSTLY) {
    // A difference found despite hopeful assumptions is final.
    if (verdict !== alike) rowOf(notesOf(walk)[topic], a).set(b, verdict);
    else if (depth <= SHALLOW) assume(notesOf(walk), topic, a, b, alike);
  }
  return verdict;
}
