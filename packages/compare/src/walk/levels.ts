import { isStackOverflow, LimitError, MAX_DEPTH } from "@attrs/kernel";
import type { WalkState } from "./state";

// A thousand levels of a walk must fit on the stack with room to spare. So the functions that recurse are few
// and small, and call these before and after, instead of being called by them.

export type Action = "compare" | "hash";

/** Goes one level down. */
export function stepIn(walk: WalkState, action: Action): void {
  if (walk.depth >= MAX_DEPTH) {
    const cause = action === "hash" ? "is cyclic, or nested" : "is nested";
    throw new LimitError(`Cannot ${action} a value that ${cause} more than ${MAX_DEPTH} levels deep`);
  }
  walk.stepsBefore[walk.depth++] = walk.steps++;
}

/** Goes back up to `depth`, and returns the number of steps taken below it. The top ends the walk. */
export function stepOut(walk: WalkState, depth: number): number {
  walk.depth = depth;
  if (depth > 0) return walk.steps - walk.stepsBefore[depth]!;
  walk.notes = undefined;
  return (walk.steps = 0);
}

/** Goes back up to `depth` after a throw, and returns what to throw on. */
export function bailOut(walk: WalkState, depth: number, error: unknown, action: Action): unknown {
  stepOut(walk, depth);
  // Other people's methods can use up the stack between two of the levels that are counted.
  if (depth > 0 || !isStackOverflow(error)) return error;
  return new LimitError(`Cannot ${action} a value nested this deeply`, { cause: error });
}
