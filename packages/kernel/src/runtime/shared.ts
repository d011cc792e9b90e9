import type { Members } from "./objects";

/** The process-wide switches. */
export interface Settings {
  /** Whether classes defined from now on get compiled methods. `false` never touches `Function`. */
  compile: boolean;
  /** Whether validators run. */
  validators: boolean;
}

/**
 * Set while `evolve` runs. Asked with an instance and its arguments, it answers, by field index, with the old
 * values that need no second conversion, if that is the instance being evolved.
 */
export type Evolving = (self: object, args: Members) => readonly unknown[] | undefined;

interface SharedState extends Settings {
  /** Whether the runtime evaluates code; unknown until something is compiled. */
  canEvaluate?: boolean;
  evolving: Evolving | undefined;
  /** How many scripts have been generated. */
  scripts: number;
  /** How many slots `perClass` has handed out. */
  slots: number;
  /** The functions that plugins emitted, as opposed to those a user wrote. */
  readonly generated: WeakSet<object>;
  /** The classes that `initSubclass` has seen, or must never see. */
  readonly announced: WeakSet<object>;
}

let state: SharedState | undefined;

/** The state that all copies of this package share. It is created on first use, never on import. */
export function shared(): SharedState {
  return (state ??= ((globalThis as Members)[Symbol.for("attrs.state")] ??= {
    compile: true,
    validators: true,
    evolving: undefined,
    scripts: 0,
    slots: 0,
    generated: new WeakSet(),
    announced: new WeakSet(),
  }) as SharedState);
}
