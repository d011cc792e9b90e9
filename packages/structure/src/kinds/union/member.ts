import { isPlainObject } from "@attrs/kernel";
import type { Node } from "../../model/nodes";
import { classFor, LOOK_AHEAD } from "../../model/outline";
import { checkFit, isOfKind } from "../fit";

/** The node that decides what a type's values look like. */
function heldBy(node: Node): Node {
  if (node.kind === "codec") return heldBy(node.parts[1]!);
  return node.kind === "refine" || node.kind === "registered" ? heldBy(node.parts[0]!) : node;
}

/** Whether a member would leave out some keys of a plain object. */
function dropsKeys(member: Node, value: unknown): boolean {
  const { kind, places, parts } = heldBy(member);
  const inner = /^(union|tagged|firstOf)$/.test(kind) && memberFor(parts, value);
  if (inner) return dropsKeys(inner, value);
  if (kind !== "object" || !isPlainObject(value)) return false;
  return Object.keys(value).some(
    (key) => value[key] !== undefined && !places!.some(({ field }) => field.name === key),
  );
}

/**
 * The member that a value belongs to: the nearest class of an instance, or else the first that it fits, and
 * that keeps all of it. If it fits none, one of its kind is left to say why.
 *
 * @param reach - How many levels of the value to look at.
 */
export function memberFor(members: readonly Node[], value: unknown, reach = LOOK_AHEAD): Node | undefined {
  const candidates = members.filter((member) => isOfKind(member, value));
  if (candidates.length < 2) return candidates[0];
  const fitting = candidates.filter((member) => !checkFit(member, value, { reach, max: 1 }));
  const best = fitting.length ? fitting : candidates;
  return classFor(best, value, heldBy) ?? best.find((member) => !dropsKeys(member, value)) ?? best[0];
}
