import { compare, equals } from "@attrs/compare";

/** One of Python's `<`, `<=`, `>` and `>=`, by the name of its method. */
export type Relation = "lt" | "le" | "gt" | "ge";

type Related = Partial<Record<Relation | "compareTo", (other: unknown) => unknown>> | null | undefined;

const reflections = { lt: "gt", le: "ge", gt: "lt", ge: "le" } as const;

export const signs = { lt: "<", le: "<=", gt: ">", ge: ">=" } as const;

export const operators: Readonly<Record<Relation, (a: number, b: number) => boolean>> = {
  lt: (a, b) => a < b,
  le: (a, b) => a <= b,
  gt: (a, b) => a > b,
  ge: (a, b) => a >= b,
};

function hasMethod(value: unknown, name: Relation | "compareTo"): boolean {
  return typeof (value as Related)?.[name] === "function";
}

/** Whether a value says for itself what comes before or after it. */
export function hasRelations(value: unknown): boolean {
  return (Object.keys(signs) as Relation[]).some((name) => hasMethod(value, name));
}

/** The first two members, at any depth, that differ between two lists, or else the lists' lengths. */
export function firstDifference(a: readonly unknown[], b: readonly unknown[]): [unknown, unknown] {
  const index = a.findIndex((item, at) => at < b.length && !equals(item, b[at]));
  if (index < 0) return [a.length, b.length];
  const [left, right] = [a[index], b[index]];
  const areLists = Array.isArray(left) && Array.isArray(right) && !hasRelations(left);
  return areLists ? firstDifference(left, right) : [left, right];
}

/** The answer of the left value's method or the right one's reflection, if either has one. */
function ask(relation: Relation, a: unknown, b: unknown): boolean | undefined {
  if (hasMethod(a, relation)) return !!(a as Related)![relation]!(b);
  const reflection = reflections[relation];
  return hasMethod(b, reflection) ? !!(b as Related)![reflection]!(a) : undefined;
}

/** `lt` or `gt` is enough for the other three, as with Python's `total_ordering`, and so is `le` or `ge`. */
function derive(relation: Relation, a: unknown, b: unknown): boolean | undefined {
  const isStrict = relation === "lt" || relation === "gt";
  const sibling = ({ lt: "le", le: "lt", gt: "ge", ge: "gt" } as const)[relation];
  const answer = ask(sibling, a, b);
  return answer === undefined ? undefined : isStrict ? answer && !equals(a, b) : answer || equals(a, b);
}

function isNumeric(value: unknown): value is number {
  return typeof value === "number" || typeof value === "bigint";
}

/**
 * Python's `a < b` and the like.
 *
 * @throws TypeError for two values that have no order.
 */
export function holds(relation: Relation, a: unknown, b: unknown): boolean {
  if (isNumeric(a) && isNumeric(b)) return operators[relation](a, b);
  const answer = ask(relation, a, b) ?? (hasMethod(a, "compareTo") ? undefined : derive(relation, a, b));
  if (answer !== undefined) return answer;
  if (Array.isArray(a) && Array.isArray(b)) return holds(relation, ...firstDifference(a, b));
  return operators[relation](compare(a, b), 0);
}
