import { brief } from "@attrs/kernel";
import { choicesFor } from "../model/choices";
import { mismatch, nameOf } from "../model/expectation";
import { Failure } from "../model/failure";
import type { Node, UnionNode, Walk } from "../model/nodes";
import { ambiguous, pick } from "../model/pick";
import { isOpaque } from "../model/resembles";
import type { WalkOf } from "../model/walks";

/** Optional and nullable types have no choice to make, so the one member speaks for itself. */
function soleReader(node: UnionNode, member: Node, read: Walk): Walk {
  const { spellings, context } = node;
  const coerces = context.coerce && member.kind !== "string";
  return (data, depth) => {
    if (typeof data !== "object" || data === null) {
      if (spellings.has(data)) return spellings.get(data);
      const choices = coerces && typeof data === "string" ? choicesFor(node, data) : undefined;
      if (choices?.length) return choices[0];
    }
    const value = read(data, depth);
    return value instanceof Failure && value.kind === "mismatch" && !isOpaque(member)
      ? mismatch(node, data)
      : value;
  };
}

export function unionReader(node: UnionNode, readerOf: WalkOf): Walk {
  const { choices, spellings, members, context } = node;
  const readers = new Map(members.map((member) => [member, readerOf(member)]));
  if (members.length === 1 && [...choices].every((choice) => choice === null || choice === undefined)) {
    return soleReader(node, members[0]!, readerOf(members[0]!));
  }
  const convertible = members.filter(({ kind }) => ["number", "boolean", "bigint", "date"].includes(kind));
  const hooked = members.filter((member) => isOpaque(member) && member.kind !== "unknown");
  const takesAnything = members.some(({ kind }) => kind === "unknown");

  /** For data that no member takes by its form. Exactly one reading must succeed. */
  const tryOthers = (data: unknown, depth: number, failure: Failure | undefined): unknown => {
    const isText = context.coerce && typeof data === "string" && !failure;
    const readings = new Map<unknown, string>(
      isText ? choicesFor(node, data).map((each) => [each, brief(each)]) : [],
    );
    for (const member of isText ? [...convertible, ...hooked] : hooked) {
      const value = readers.get(member)!(data, depth);
      if (!(value instanceof Failure)) readings.set(value, nameOf(member));
      else if (value.kind === "limit") return value;
      else if (members.length === 1 && value.kind !== "mismatch") failure = value;
    }
    if (readings.size > 1) return ambiguous([...readings.values()], data);
    if (readings.size) return [...readings.keys()][0];
    return takesAnything ? data : (failure ?? mismatch(node, data));
  };

  return (data, depth) => {
    if (typeof data !== "object" || data === null) {
      if (spellings.has(data)) return spellings.get(data);
    }
    const member = pick(node, data);
    if (!member || member instanceof Failure) return tryOthers(data, depth, member);
    const value = readers.get(member)!(data, depth);
    return value instanceof Failure && value.kind !== "limit" ? tryOthers(data, depth, value) : value;
  };
}
