import { className, formatPath, LimitError, MAX_DEPTH, ValidationError } from "@attrs/kernel";

/** An object being converted, and the way back to the instance that the walk began with. */
export interface Trail {
  readonly value: object;
  /** Where the parent holds it. */
  readonly key: PropertyKey;
  readonly parent: Trail | undefined;
  readonly depth: number;
}

/** A cycle goes on for ever, so it is enough to look for one every so many levels. */
const CHECK_EVERY = 16;

export function start(value: object): Trail {
  return { value, key: "", parent: undefined, depth: 1 };
}

/** The error for a trail that is cyclic or too long, with the path to where it first meets itself. */
function explain(end: Trail): Error {
  const steps: Trail[] = [];
  for (let step: Trail | undefined = end; step; step = step.parent) steps.push(step);
  steps.reverse();
  const subject = className(steps[0]!.value);
  const pathTo = (index: number): PropertyKey[] => steps.slice(1, index + 1).map((step) => step.key);
  const seen = new Map<object, number>();
  for (const [index, { value }] of steps.entries()) {
    const first = seen.get(value);
    if (first !== undefined) {
      const message = `is a cycle: it leads back to ${formatPath(pathTo(first), subject)}`;
      return new ValidationError([{ path: pathTo(index), message }], subject);
    }
    seen.set(value, index);
  }
  return new LimitError(`${formatPath(pathTo(1), subject)} is nested more than ${MAX_DEPTH} levels deep`);
}

function check(trail: Trail): void {
  if (trail.depth > MAX_DEPTH) throw explain(trail);
  for (let step = trail.parent; step; step = step.parent)
    if (step.value === trail.value) throw explain(trail);
}

/** Goes one level down. */
export function enter(parent: Trail, key: PropertyKey, value: object): Trail {
  const trail = { value, key, parent, depth: parent.depth + 1 };
  if (trail.depth % CHECK_EVERY === 0 || trail.depth > MAX_DEPTH) check(trail);
  return trail;
}
