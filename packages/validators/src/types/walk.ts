import { LimitError, MAX_DEPTH } from "@attrs/kernel";
import type { Mismatch } from "./mismatch";

/** Tests a value against one type. Only a type reached through `t.lazy` can recur, and only it has a walk. */
export type Check = (value: unknown, depth: number, walk: Walk | undefined) => Mismatch | undefined;

interface Visit {
  readonly value: unknown;
  readonly among: Map<unknown, Visit>;
  mismatch?: Mismatch | undefined;
  /** Whether another visit took this one's result. */
  isReliedOn?: true;
}

/** The containers that one check of a recursive type has met. */
export interface Walk {
  readonly visits: Map<Check, Map<unknown, Visit>>;
  /** The visits that have passed so far, in order. */
  readonly passed: Visit[];
}

export function startWalk(): Walk {
  return { visits: new Map(), passed: [] };
}

/**
 * Wraps the check of a container so that it looks into each value once, however often it is shared, and stops
 * at the depth limit. A value that is met again inside itself passes: the outer visit finds any fault.
 */
export function guarded(check: Check): Check {
  return (value, depth, walk) => {
    if (!walk || typeof value !== "object") return check(value, depth, walk);
    let among = walk.visits.get(check);
    if (!among) walk.visits.set(check, (among = new Map<unknown, Visit>()));
    const earlier = among.get(value);
    if (earlier) {
      earlier.isReliedOn = true;
      return earlier.mismatch;
    }
    if (value && depth >= MAX_DEPTH) throw new LimitError(`is nested more than ${MAX_DEPTH} levels deep`);
    const visit: Visit = { value, among };
    const start = walk.passed.length;
    among.set(value, visit);
    visit.mismatch = check(value, depth, walk);
    if (!visit.mismatch) walk.passed.push(visit);
    // What passed on the assumption that this value would pass must be judged afresh.
    else if (visit.isReliedOn) for (const each of walk.passed.splice(start)) each.among.delete(each.value);
    return visit.mismatch;
  };
}
