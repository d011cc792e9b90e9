import type { Members, Self } from "./objects";

/** The process-wide switches. */
export interface Settings {
  /** Whether classes defined from now on get compiled methods. `false` never touches `Function`. */
  compile: boolean;
  /** Whether validators run. */
  validators: boolean;
}

/** Asked by a constructor with its instance and arguments. It may answer with another way to convert the fields. */
type Converting = (self: object, args: Members) => Conversion | undefined;

type Conversion = (value: unknown, field: Self, self: Self) => unknown;

interface SharedState extends Settings {
  /** Whether the runtime has refused to evaluate code. It is then not asked again. */
  isRefused?: boolean;
  /** Set while `evolve` or `withConversion` runs. */
  converting: Converting | undefined;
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
    converting: undefined,
    scripts: 0,
    slots: 0,
    generated: new WeakSet(),
    announced: new WeakSet(),
  }) as SharedState);
}
