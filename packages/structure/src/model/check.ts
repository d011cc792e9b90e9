import { isPlainObject, MAX_DEPTH } from "@attrs/kernel";
import { isDate, isMap, isSet } from "./data";
import { mismatch } from "./expectation";
import { Failure, gather, gatherEntry, refuse, tooDeep } from "./failure";
import type { Members, Node, UnionNode } from "./nodes";
import { classFor } from "./pick";
import { LOOK_AHEAD } from "./resembles";
import { runSchema } from "./run-schema";

/** Whether a value is of a type's kind, whatever is inside it. */
export function isOfKind(node: Node, value: unknown): boolean {
  switch (node.kind) {
    case "date":
      return isDate(value);
    case "array":
      return Array.isArray(value);
    case "tuple":
      return Array.isArray(value) && value.length === node.items.length;
    case "set":
      return isSet(value);
    case "map":
      return isMap(value);
    case "record":
      return isPlainObject(value);
    case "class":
    case "foreign":
      return value instanceof node.Class;
    case "union":
      return node.choices.has(value as never) || node.members.some((member) => isOfKind(member, value));
    case "registered":
      return isOfKind(node.base, value);
    case "schema":
    case "unknown":
    case "any":
      return true;
    default:
      return typeof value === node.kind;
  }
}

/** The member that a value belongs to. A union's choices have been ruled out already. */
export function memberFor({ members }: UnionNode, value: unknown, reach = LOOK_AHEAD): Node | undefined {
  const candidates = members.filter((member) => isOfKind(member, value));
  if (candidates.length < 2) return candidates[0];
  const bases = candidates.map((member) => (member.kind === "registered" ? member.base : member));
  const nearest = classFor(bases, value);
  if (nearest) return candidates[bases.indexOf(nearest)];
  const vagueness = ({ kind }: Node): number => ["schema", "unknown"].indexOf(kind);
  candidates.sort((a, b) => vagueness(a) - vagueness(b));
  return candidates.find((member) => !check(member, value, 0, Math.min(reach, LOOK_AHEAD))) ?? candidates[0];
}

function* partsOf(node: Node, value: unknown): Generator<[Node, unknown, ...PropertyKey[]]> {
  let index = 0;
  if (node.kind === "record") {
    for (const [key, item] of Object.entries(value as Members)) yield [node.item, item, key];
  } else if (node.kind === "map") {
    for (const [key, item] of value as Map<unknown, unknown>) {
      yield [node.key, key, index, 0];
      yield [node.item, item, index++, 1];
    }
  } else if ("item" in node || "items" in node) {
    for (const item of value as Iterable<unknown>) {
      yield ["item" in node ? node.item : node.items[index]!, item, index++];
    }
  }
}

/**
 * Checks a finished value, such as a converter's result, against a type. Instances are taken on trust.
 *
 * @param reach - How many levels to look at.
 */
export function check(node: Node, value: unknown, depth: number, reach = Infinity): Failure | undefined {
  if (!reach) return undefined;
  if (node.kind === "registered") return check(node.base, value, depth, reach);
  if (node.kind === "union") {
    if (node.choices.has(value as never)) return undefined;
    const member = memberFor(node, value, reach);
    return member ? check(member, value, depth, reach) : mismatch(node, value, "value");
  }
  if (node.kind === "schema") {
    const result = runSchema(node, value);
    return result instanceof Failure ? result : undefined;
  }
  if (!isOfKind(node, value)) return mismatch(node, value, "value");
  // These are how `Number(text)` and `new Date(text)` say that they failed.
  if (node.kind === "number" && Number.isNaN(value)) return mismatch(node, value, "value");
  if (node.kind === "date" && Number.isNaN(Number(value))) return refuse("must be a valid Date", value);
  if (!("item" in node || "items" in node)) return undefined;
  if (depth >= MAX_DEPTH) return tooDeep();
  let failure: Failure | undefined;
  for (const [part, item, ...keys] of partsOf(node, value)) {
    const fault = check(part, item, depth + 1, reach - 1);
    if (fault)
      failure =
        node.kind === "record" ? gatherEntry(failure, fault, keys[0]!) : gather(failure, fault, ...keys);
    if (failure?.isFinal) break;
  }
  return failure;
}
