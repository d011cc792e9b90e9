/** Comparing or hashing a value that takes more steps than this is worth remembering. */
export const COSTLY = 64;

/** What is known about pairs of objects, by left and then by right. */
export type Verdicts = Map<object, Map<object, unknown>>;

/** What one walk has learnt. It is dropped when the walk returns, since the values may then change. */
export interface Notes {
  readonly equal: Verdicts;
  readonly order: Verdicts;
  /** The pairs taken to be alike, oldest first. Each may rest on any before it. */
  readonly assumed: [row: Map<object, unknown>, right: object][];
  /** Hashes, by the number of levels that they cover. */
  readonly hashes: Map<number, Map<object, number>>;
}

/**
 * It is not passed as an argument, because a walk must carry on through methods that would not pass it
 * along: a user's `equals`, or Immutable.js's.
 */
export interface WalkState {
  depth: number;
  /** How many values the walk has looked at. */
  steps: number;
  /** By level: `steps`, and the number of assumptions, as they were when the walk went in. */
  readonly stepsBefore: number[];
  readonly assumedBefore: number[];
  notes: Notes | undefined;
  readonly seed: number;
  /** The hashes given to objects that are equal only to themselves. */
  readonly identities: WeakMap<object, number>;
}

let state: WalkState | undefined;

/** Any 32 bits. */
export function randomBits(): number {
  return (Math.random() * 2 ** 32) | 0;
}

function joinState(): WalkState {
  const key = Symbol.for("attrs.compare.state");
  const fresh = {
    depth: 0,
    steps: 0,
    stepsBefore: [],
    assumedBefore: [],
    notes: undefined,
    seed: randomBits(),
    identities: new WeakMap(),
  };
  if (!(key in globalThis)) Reflect.defineProperty(globalThis, key, { value: fresh });
  return (Reflect.get(globalThis, key) as WalkState | undefined) ?? fresh;
}

/** The state that all copies of this package share. It is created on first use, never on import. */
export function walkState(): WalkState {
  return state ?? (state = joinState());
}

export function notesOf(walk: WalkState): Notes {
  return (walk.notes ??= { equal: new Map(), order: new Map(), assumed: [], hashes: new Map() });
}

/** The inner map for a key, added if need be. */
export function rowOf<Key, Inner, Value>(table: Map<Key, Map<Inner, Value>>, key: Key): Map<Inner, Value> {
  let row = table.get(key);
  if (!row) table.set(key, (row = new Map<Inner, Value>()));
  return row;
}
