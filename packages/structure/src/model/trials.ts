import { Failure } from "./failure";
import type { Walk } from "./nodes";

// Trying one member after another reads the same nested data again for each, which is exponential where such
// unions nest. So what an inner union made during a failed attempt is kept, and the next attempt takes it over.
// Each result is handed out once, so that data which is met twice still gives two values.

type Outcome = readonly [walk: Walk, data: unknown, result: unknown];

/** What inner unions have made in the attempts under way. Outside any such union there is no list. */
let made: Outcome[] | undefined;
/** What they made in attempts that failed, by data. */
let spare: Map<unknown, Outcome[]> | undefined;

/** Tries a member. It must be called within a walk from {@link remembering}. */
export function attempt(walk: Walk, data: unknown, depth: number): unknown {
  const start = made!.length;
  const result = walk(data, depth);
  if (result instanceof Failure) abandon(start);
  return result;
}

function abandon(start: number): void {
  for (const outcome of made!.splice(start)) {
    const others = (spare ??= new Map<unknown, Outcome[]>()).get(outcome[1]);
    if (others) others.push(outcome);
    else spare.set(outcome[1], [outcome]);
  }
}

/** Wraps the walk of a union that makes attempts. */
export function remembering(walk: Walk): Walk {
  return (data, depth) => {
    if (!made) {
      made = [];
      try {
        return walk(data, depth);
      } finally {
        made = spare = undefined;
      }
    }
    const known = spare?.get(data);
    const index = known?.findLastIndex(([maker]) => maker === walk) ?? -1;
    const result = index < 0 ? walk(data, depth) : known!.splice(index, 1)[0]![2];
    made.push([walk, data, result instanceof Failure ? result.copy() : result]);
    return result;
  };
}
