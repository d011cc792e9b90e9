import { brief, tagOf, type Validator } from "@attrs/kernel";
import * as modern from "@attrs/validators";
import { refuse } from "../attributes/refusal";
import type { ReadyValidator } from "../attributes/types";
import { hasRelations, holds, signs, type Relation } from "../python/relations";
import { passes, ready } from "./ready";

/** What `lt`, `le`, `gt` and `ge` compare with: also a list, and anything with methods of those names. */
export type LegacyBound =
  modern.Bound | readonly unknown[] | Partial<Record<Relation, (other: never) => unknown>>;

/** The members of `lt`, `le`, `gt`, `ge` and `ne`. */
export interface BoundMembers {
  bound: unknown;
  /** The operator, as Python writes it: `">="`. */
  compare_op: string;
}

/** Whether the relation holds, or `undefined` where the two have no order. */
function judge(relation: Relation, value: unknown, bound: unknown): boolean | undefined {
  // An invalid Date is `NaN`, and fails every comparison as that does.
  if (tagOf(value) === "Date" && tagOf(bound) === "Date")
    return holds(relation, Number(value), Number(bound));
  try {
    return holds(relation, value, bound);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

function comparison(kind: Relation, bound: LegacyBound): ReadyValidator<BoundMembers> {
  // The modern validator refuses a bound that has no order, such as `NaN`.
  const rule = Array.isArray(bound) || hasRelations(bound) ? undefined : modern[kind](bound as number).rule;
  const compare_op = signs[kind];
  const demand = `must be ${compare_op} ${brief(bound)}`;
  const print = (): string => `<Validator for x ${compare_op} ${brief(bound)}>`;
  return ready(
    { kind, members: { bound, compare_op }, print, rule },
    (instance, attribute, value: unknown) => {
      const verdict = judge(kind, value, bound);
      if (verdict) return;
      throw refuse(instance, attribute, value, {
        raises: verdict === false ? "ValueError" : "unfit",
        demand,
      });
    },
  );
}

/** Throws a `ValueError` unless the value is below the bound, and a `TypeError` if the two have no order. */
export function lt(bound: LegacyBound): ReadyValidator<BoundMembers> {
  return comparison("lt", bound);
}

/** Throws a `ValueError` if the value is above the bound, and a `TypeError` if the two have no order. */
export function le(bound: LegacyBound): ReadyValidator<BoundMembers> {
  return comparison("le", bound);
}

/** Throws a `ValueError` unless the value is above the bound, and a `TypeError` if the two have no order. */
export function gt(bound: LegacyBound): ReadyValidator<BoundMembers> {
  return comparison("gt", bound);
}

/** Throws a `ValueError` if the value is below the bound, and a `TypeError` if the two have no order. */
export function ge(bound: LegacyBound): ReadyValidator<BoundMembers> {
  return comparison("ge", bound);
}

function length<Members extends object>(
  kind: string,
  test: Validator<never>,
  members: Members,
): ReadyValidator<Members> {
  const print = (): string => `<${kind} validator for ${Object.values(members).join()}>`;
  return ready({ kind, members, print, rule: test.rule }, (instance, attribute, value: unknown) => {
    if (passes(test, value)) return;
    const raises = passes(modern.minLen(0), value) ? "ValueError" : "unfit";
    throw refuse(instance, attribute, value, { raises, demand: test.message! });
  });
}

/** Throws a `ValueError` if the value is shorter, and a `TypeError` if it has no length. */
export function min_len(min_length: number): ReadyValidator<{ min_length: number }> {
  return length("min_len", modern.minLen(min_length), { min_length });
}

/** Throws a `ValueError` if the value is longer, and a `TypeError` if it has no length. */
export function max_len(max_length: number): ReadyValidator<{ max_length: number }> {
  return length("max_len", modern.maxLen(max_length), { max_length });
}
