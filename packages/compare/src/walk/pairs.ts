import { bailOut, stepIn, stepOut } from "./levels";
import { COSTLY, notesOf, rowOf, type WalkState } from "./state";

// A pair of objects that is met again while it is still being judged is assumed to be alike, which ends a
// cycle. If it proves otherwise, all that was concluded meanwhile is retracted. Costly verdicts are remembered
// too, so a value that is reached by many paths is judged once.

/** Few values are deeper than this, and every cyclic one is. Above it nothing is written on the way down. */
const SHALLOW = 12;

/** A question about pairs, and the answer that means "no difference". */
export interface Topic<Verdict> {
  readonly name: "equal" | "order";
  readonly alike: Verdict;
}

function assume(walk: WalkState, { name, alike }: Topic<unknown>, a: object, b: object): void {
  const notes = notesOf(walk);
  notes.assumed.push([rowOf(notes[name], a).set(b, alike), b]);
}

function retract({ notes, assumedBefore }: WalkState, depth: number): void {
  if (notes) for (const [row, right] of notes.assumed.splice(assumedBefore[depth]!)) row.delete(right);
}

/** Returns the verdict if it is known. Otherwise it goes down a level, and the caller must close or drop the pair. */
export function openPair<Verdict>(
  walk: WalkState,
  topic: Topic<Verdict>,
  a: object,
  b: object,
): Verdict | undefined {
  const { depth, notes } = walk;
  const known = notes?.[topic.name].get(a)?.get(b);
  if (known !== undefined) return known as Verdict;
  walk.assumedBefore[depth] = notes ? notes.assumed.length : 0;
  stepIn(walk, "compare");
  if (depth > SHALLOW) assume(walk, topic, a, b);
  return undefined;
}

/** Records the verdict on the pair that was opened last, and returns it. */
export function closePair<Verdict>(
  walk: WalkState,
  topic: Topic<Verdict>,
  a: object,
  b: object,
  verdict: Verdict,
): Verdict {
  const depth = walk.depth - 1;
  const isCostly = stepOut(walk, depth) > COSTLY;
  if (verdict !== topic.alike) {
    retract(walk, depth);
    // A difference found despite hopeful assumptions is final.
    if (isCostly) rowOf(notesOf(walk)[topic.name], a).set(b, verdict);
  } else if (isCostly && depth <= SHALLOW) assume(walk, topic, a, b);
  return verdict;
}

/** Gives up the pair that was opened at `depth`, and returns what to throw on. */
export function dropPair(walk: WalkState, depth: number, error: unknown): unknown {
  retract(walk, depth);
  return bailOut(walk, depth, error, "compare");
}
