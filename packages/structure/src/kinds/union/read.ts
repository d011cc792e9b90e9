import { brief } from "@attrs/kernel";
import { ambiguous, mismatch, nameOf } from "../../model/expectation";
import { Failure } from "../../model/failure";
import type { Members, Node, Walk } from "../../model/nodes";
import { formOf, isScalar } from "../../model/outline";
import { walksOf } from "../../model/source";
import { attempt, remembering } from "../../model/trials";
import type { Builder } from "../../model/walks";
import { choicesFor, keepsBlank } from "./choices";
import { isByTag, soleMemberOf, triedIn, type UnionNode } from "./decision";
import { hasKnownTag, pick } from "./pick";
import { writeSole, writeTagSwitch } from "./source";

/** Optional and nullable types have no choice to make, so the one member speaks for itself. */
function soleReader(node: UnionNode, member: Node, builder: Builder): Walk {
  const { spellings, context } = node;
  const read = builder.walkOf(member);
  const coerces = context.coerce && !keepsBlank(member);
  const speaksAlone = member.kind === "registered" || member.kind === "schema" || member.kind === "foreign";
  const reword = (failure: Failure, data: unknown): Failure =>
    failure.kind === "mismatch" && !speaksAlone ? mismatch(node, data) : failure;
  const closure: Walk = (data, depth) => {
    if ((data === null || data === undefined) && spellings.has(data)) return data;
    const choices = coerces && typeof data === "string" ? choicesFor(node, data) : undefined;
    if (choices?.length) return choices[0];
    const value = read(data, depth);
    return value instanceof Failure ? reword(value, data) : value;
  };
  return (
    (!coerces && builder.compile(node, (w) => writeSole(w, member, closure, reword, builder))) || closure
  );
}

function choosingReader(node: UnionNode, { walkOf }: Builder): Walk {
  const { spellings, parts, picked, context } = node;
  const readers = new Map(parts.map((member) => [member, walkOf(member)]));
  const tried = triedIn(node);
  const convertible = picked.filter((member) => isScalar(formOf(member)) && formOf(member) !== "string");
  const lists = context.coerce === "form" ? picked.filter((member) => formOf(member) === "list") : [];
  const takesBlank = tried.some(keepsBlank);
  const takesAnything = parts.some(({ kind }) => kind === "unknown");
  const read = (member: Node, data: unknown, depth: number): unknown =>
    tried.length ? attempt(readers.get(member)!, data, depth) : readers.get(member)!(data, depth);

  /** For data that no member takes by its form. Exactly one reading must succeed. */
  const tryOthers = (data: unknown, depth: number, failure: Failure | undefined): unknown => {
    const isText = context.coerce && typeof data === "string";
    const choices = isText && (data || !takesBlank) ? choicesFor(node, data) : [];
    const readings = new Map<unknown, string>(choices.map((each) => [each, brief(each)]));
    const candidates = isText ? [...convertible, ...tried, ...lists] : tried;
    for (const member of candidates) {
      // One text is a list of one only if it is nothing else.
      if (readings.size && lists.includes(member)) break;
      const value = read(member, data, depth);
      if (!(value instanceof Failure)) readings.set(value, nameOf(member));
      else if (value.kind === "limit") return value;
      else if (parts.length === 1 && value.kind !== "mismatch") failure = value;
      else if (!failure && value.kind !== "mismatch" && member.face) failure = value;
    }
    if (readings.size > 1) return ambiguous([...readings.values()], data);
    if (readings.size) return [...readings.keys()][0];
    return takesAnything ? data : (failure ?? mismatch(node, data));
  };

  const walk: Walk = (data, depth) => {
    if ((typeof data !== "object" || data === null) && spellings.has(data)) return spellings.get(data);
    const member = pick(node, data);
    const value = !member || member instanceof Failure ? member : read(member, data, depth);
    if (member && !(value instanceof Failure)) return value;
    const failure = value as Failure | undefined;
    return failure?.kind === "limit" || hasKnownTag(node, data) ? failure : tryOthers(data, depth, failure);
  };
  return tried.length ? remembering(walk) : walk;
}

/** Sends an object straight to the member that its tag names, and leaves all else to `otherwise`. */
export function tagReader(
  node: Node,
  key: string,
  members: Map<unknown, Node>,
  otherwise: Walk,
  builder: Builder,
): Walk {
  if (!members.size || key in Object.prototype || node.context.looseKeys) return otherwise;
  const readers = walksOf(members, builder);
  const closure: Walk = (data, depth) => {
    const isObject = typeof data === "object" && data !== null && !(key in Object.prototype);
    return ((isObject && readers.get((data as Members)[key])) || otherwise)(data, depth);
  };
  return builder.compile(node, (w) => writeTagSwitch(w, node, key, members, otherwise, builder)) ?? closure;
}

export function unionReader(node: UnionNode, builder: Builder): Walk {
  const { objects } = node;
  const sole = soleMemberOf(node);
  if (sole) return soleReader(node, sole, builder);
  const choose = choosingReader(node, builder);
  if (!isByTag(objects)) return choose;
  const named = [...objects.branches].filter((entry): entry is [never, Node] => !("asks" in entry[1]));
  return tagReader(node, objects.slot.key, new Map(named), choose, builder);
}
