import { defineHidden, type Members } from "./objects";

/** The process-wide switches. */
export interface Settings {
  /** Whether classes defined from now on get compiled methods. `false` never touches `Function`. */
  compile: boolean;
  /** Whether validators run. */
  validators: boolean;
}

/** An `evolve` in progress: its class, and by field index the old values that need no second conversion. */
export interface Evolving {
  readonly Class: unknown;
  readonly kept: readonly unknown[];
}

interface SharedState extends Settings {
  /** Whether the runtime evaluates code; unknown until something is compiled. */
  canEvaluate: boolean | undefined;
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
  if (state) return state;
  const key = Symbol.for("attrs.state");
  state = ((globalThis as Members)[key] as SharedState | undefined) ?? {
    compile: true,
    validators: true,
    canEvaluate: undefined,
    evolving: undefined,
    scripts: 0,
    slots: 0,
    generated: new WeakSet(),
    announced: new WeakSet(),
  };
  if (Object.isExtensible(globalThis)) defineHidden(globalThis, key, state);
  return state;
}
