import type { Form, Node } from "./nodes";

// What unions can see of a type without running it.

/** How many levels are looked at to tell members apart. A bound keeps the whole walk linear. */
export const LOOK_AHEAD = 3;

/** The node that decides what a type's data looks like: `String`, for a refined string. */
export function faceOf(node: Node): Node {
  return node.face ? faceOf(node.face) : node;
}

export function formOf(node: Node): Form {
  return faceOf(node).form;
}

/** Whether `coerce` reads this form from text. */
export function isScalar(form: Form): boolean {
  return ["string", "number", "boolean", "bigint", "date"].includes(form);
}

/**
 * Whether data has a type's outline, as far as `reach` levels down.
 *
 * @param isLoose - Whether text may stand for other values, as it does under `coerce`.
 */
export function resembles(
  node: Node,
  data: unknown,
  reach: number,
  isLoose = !!node.context.coerce,
): boolean {
  const face = faceOf(node);
  if (!reach || !face.resembles) return true;
  const isList = face.form === "list";
  if (isLoose && typeof data === "string" && face.form !== "object" && !isList) return true;
  // A union's members are on its own level.
  const below = face.kind === "union" ? reach : reach - 1;
  return face.resembles(data, (part, item) => resembles(part, item, below, isLoose));
}

/** Those of some candidates that data resembles as it stands, or failing that, once its text is converted. */
export function mostAlike<Candidate>(
  candidates: readonly Candidate[],
  coerces: unknown,
  isAlike: (candidate: Candidate, isLoose: boolean) => boolean,
): Candidate[] {
  const exact = candidates.filter((each) => isAlike(each, false));
  return exact.length || !coerces ? exact : candidates.filter((each) => isAlike(each, true));
}

/** The most derived of the members that a value is an instance of. */
export function classFor(members: readonly Node[], value: unknown, unwrap = faceOf): Node | undefined {
  let best: Node | undefined;
  for (const member of members) {
    const { Class } = unwrap(member);
    if (!(Class && value instanceof Class)) continue;
    if (!best || Class.prototype instanceof unwrap(best).Class!) best = member;
  }
  return best;
}

/** A node and all that it leads to, going on only from those for which `opens` holds. */
export function reachable(node: Node, opens: (node: Node) => boolean = () => true): Node[] {
  const found = new Set([node]);
  for (const each of found) if (opens(each)) for (const part of each.parts) found.add(part);
  return [...found];
}
