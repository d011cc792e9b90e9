import type { Field, Problem, RuntimeType, Self, TypeLike } from "@attrs/kernel";
import { checkFor } from "./check-for";
import type { Inspector, Mismatch, Step } from "./inspection";

/** A value, or a part of one, that does not fit its type. */
export interface Misfit {
  readonly type: RuntimeType;
  readonly value: unknown;
  /** What a rule of `t.refine` or a schema has against it. With none, it is simply not of `type`. */
  readonly problems: readonly Problem[] | undefined;
  /** The way to it from the whole value, outermost first. */
  readonly steps: readonly Step[];
}

/** How {@link misfits} looks at a value. */
export interface MisfitOptions {
  /** How many to find. By default, one. */
  readonly max?: number | undefined;
  /** Whether to refuse `NaN`, an invalid Date, and anything but a plain object for `Object`. */
  readonly strict?: boolean | undefined;
  /** How many levels to look at: `1` takes the parts of a collection on trust. */
  readonly reach?: number | undefined;
  /** How deep the value itself lies, which counts towards the limit on depth. */
  readonly depth?: number | undefined;
  /** Is asked about each instance of an attrs class, which would pass, and in place of each `t.schema`. */
  readonly judge?: Inspector | undefined;
  /** What the rules of a `t.refine` get as their second and third arguments. */
  readonly field?: Field | undefined;
  readonly self?: Self;
}

/** Lists the first `max` faults at the ends of a mismatch's branches. */
export function listed(whole: Mismatch, max: number): Misfit[] {
  const found: Misfit[] = [];
  const visit = ({ type, value, explain, parts }: Mismatch, steps: Step[]): void => {
    if (!parts) found.push({ type, value, problems: explain?.(), steps });
    for (const { mismatch, ...step } of parts ?? []) {
      if (found.length < max) visit(mismatch, [...steps, { ...step, container: type }]);
    }
  };
  visit(whole, []);
  return found;
}

/**
 * Checks a value against a type, as `checkTypes()` does, and lists what does not fit. An instance's own fields
 * are its class's business. A value that is nested too deeply is a `LimitError`.
 */
export function misfits(type: TypeLike, value: unknown, options: MisfitOptions = {}): Misfit[] {
  const { max = 1, strict = false, reach = Infinity, depth = 0, judge, field } = options;
  const run = {
    max,
    strict,
    horizon: depth + reach,
    judge,
    field,
    self: options.self as unknown,
    mayRepeat: false,
  };
  const mismatch = checkFor(type as RuntimeType)(value, depth, run);
  return mismatch ? listed(mismatch, max) : [];
}
