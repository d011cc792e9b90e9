import { LimitError, MAX_DEPTH, type Field, type Problem, type RuntimeType, type Self } from "@attrs/kernel";

/** One step from a container to a part of it. */
export interface Step {
  /**
   * An `"item"` of an array, tuple or Set; a declared `"member"` of a `t.object`; or the value (`"entry"`) or
   * the `"key"` of an entry in a Map or record.
   */
  readonly kind: "item" | "member" | "entry" | "key";
  /** The part's key. An item's is its index. */
  readonly key: unknown;
  readonly index: number;
  readonly container: RuntimeType;
}

/** Why a value is not of a type. It is cheap to make, since a union tries and discards many. */
export interface Mismatch {
  readonly type: RuntimeType;
  readonly value: unknown;
  /** What a rule or a schema has against the value. */
  readonly explain?: () => readonly Problem[];
  /** The parts that do not fit. */
  readonly parts?: Part[];
}

export type Part = Omit<Step, "container"> & { readonly mismatch: Mismatch };

/** Whether the value is of another kind altogether. */
export function isOutward(mismatch: Mismatch): boolean {
  return !mismatch.explain && !mismatch.parts;
}

interface Visit {
  readonly value: unknown;
  readonly among: Map<unknown, Visit>;
  mismatch?: Mismatch | undefined;
  /** Whether another visit took this one's result. */
  isReliedOn?: true;
}

/** Gives the verdict on an instance of an attrs class, or on a value under a `t.schema`: `undefined` passes. */
export type Inspector = (type: RuntimeType, value: unknown, depth: number) => readonly Problem[] | undefined;

/** The terms and the state of one look at one value. */
export interface Inspection {
  /** How many faulty parts of one container to find. */
  readonly max: number;
  readonly strict: boolean;
  /** The depth from which parts are taken on trust. */
  readonly horizon: number;
  readonly field: Field | undefined;
  readonly self: Self;
  readonly judge?: Inspector | undefined;
  /** Set once a container may be met twice: behind a `t.lazy`, or after a union has backtracked. */
  mayRepeat: boolean;
  /** The containers met since then, and those of them that have passed so far, in order. */
  memory?: { readonly visits: Map<unknown, Map<unknown, Visit>>; readonly passed: Visit[] };
}

/** Tests a value against one type. */
export type Check<Value = unknown> = (value: Value, depth: number, run: Inspection) => Mismatch | undefined;

/**
 * Looks into each value once, however often it is shared. A value that is met again inside itself passes: the
 * outer visit finds any fault.
 */
function once<Value>(
  inside: Check<Value>,
  value: Value,
  depth: number,
  run: Inspection,
): Mismatch | undefined {
  const { visits, passed } = (run.memory ??= { visits: new Map(), passed: [] } as NonNullable<
    Inspection["memory"]
  >);
  let among = visits.get(inside);
  if (!among) visits.set(inside, (among = new Map<unknown, Visit>()));
  const earlier = among.get(value);
  if (earlier) {
    earlier.isReliedOn = true;
    return earlier.mismatch;
  }
  const visit: Visit = { value, among };
  const start = passed.length;
  among.set(value, visit);
  visit.mismatch = inside(value, depth, run);
  if (!visit.mismatch) passed.push(visit);
  // What passed on the assumption that this value would pass must be judged afresh.
  else if (visit.isReliedOn) for (const each of passed.splice(start)) each.among.delete(each.value);
  return visit.mismatch;
}

/** The check of a container, from a test of its kind and a check of its parts, which gets their depth. */
export function container<Value>(
  type: RuntimeType,
  isOfKind: (value: unknown) => boolean,
  inside: Check<Value>,
): Check {
  return (value, depth, run) => {
    if (!isOfKind(value)) return { type, value };
    if (depth + 1 >= run.horizon) return undefined;
    if (depth >= MAX_DEPTH) throw new LimitError(`is nested more than ${MAX_DEPTH} levels deep`);
    return run.mayRepeat
      ? once(inside, value as Value, depth + 1, run)
      : inside(value as Value, depth + 1, run);
  };
}
