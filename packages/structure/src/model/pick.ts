import { readInput, type Literal } from "@attrs/kernel";
import { choiceFor } from "./choices";
import { isBigIntText, isDate, isKeyed, isMap, isSet, parseDate } from "./data";
import { either, mismatch, nameOf } from "./expectation";
import { conceal, Failure, gather, missing, refuse } from "./failure";
import type { ByKeys, ByTag, ClassNode, Decision, Members, Node, UnionNode } from "./nodes";
import { LOOK_AHEAD, resembles } from "./resembles";

export function ambiguous(names: readonly string[], data: unknown): Failure {
  return refuse(`is ambiguous: it could be ${either(names.toSorted())}`, data);
}

function followTag({ key, tag, branches, absent, field }: ByTag, data: Members): Decision | Failure {
  const given = readInput(data, key);
  if (given === undefined) return absent ?? gather(undefined, missing(), key);
  const branch = branches.get(choiceFor(tag, given) as Literal);
  return branch ?? gather(undefined, conceal(mismatch(tag, given), field), key);
}

function followKeys({ marks, otherwise }: ByKeys, data: Members): Decision | Failure {
  const found = marks.filter(([, keys]) => keys.some((key) => readInput(data, key) !== undefined));
  if (found.length > 1)
    return ambiguous(
      found.map(([member]) => nameOf(member)),
      data,
    );
  const known = found[0]?.[0] ?? otherwise;
  if (known) return known;
  const hints = marks.map(([member, [key]]) => `${JSON.stringify(key)} (${nameOf(member)})`);
  return new Failure([{ message: `must have the key ${either(hints.sort())}` }]);
}

function follow(decision: Decision | Failure, data: Members): Node | Failure {
  if (decision instanceof Failure) return decision;
  if (decision.kind === "byTag") return follow(followTag(decision, data), data);
  return decision.kind === "byKeys" ? follow(followKeys(decision, data), data) : decision;
}

/** The most derived of the members that a value is an instance of. */
export function classFor(members: readonly Node[], value: unknown): Node | undefined {
  let best: (Node & Pick<ClassNode, "Class">) | undefined;
  for (const member of members) {
    if (!("Class" in member && value instanceof member.Class)) continue;
    if (!best || member.Class.prototype instanceof best.Class) best = member;
  }
  return best;
}

function pickList(members: readonly Node[], data: readonly unknown[]): Node | Failure | undefined {
  const lists = members.filter(({ kind }) => ["array", "tuple", "set", "map"].includes(kind));
  if (lists.length < 2) return lists[0];
  const alike = lists.filter((member) => resembles(member, data, LOOK_AHEAD));
  if (alike.length === 1) return alike[0];
  // Whichever array takes an empty list, the result is the same.
  const plain = data.length ? undefined : alike.find(({ kind }) => kind === "array" || kind === "tuple");
  if (plain) return plain;
  if (alike.length) return ambiguous(alike.map(nameOf), data);
  return refuse(`must be ${either(lists.map(nameOf).sort())}`, data);
}

/** The member that data belongs to by its form alone. A union's choices have been ruled out already. */
export function pick({ members, objects }: UnionNode, data: unknown): Node | Failure | undefined {
  const ofKind = (kind: string): Node | undefined => members.find((member) => member.kind === kind);
  if (typeof data === "string") {
    const [date, bigint] = [ofKind("date"), ofKind("bigint")];
    return date && parseDate(data) ? date : bigint && isBigIntText(data) ? bigint : ofKind("string");
  }
  if (typeof data !== "object") return ofKind(typeof data);
  const instanceOf = classFor(members, data);
  if (instanceOf) return instanceOf;
  if (Array.isArray(data)) return pickList(members, data);
  if (isKeyed(data)) return objects && follow(objects, data);
  if (isDate(data)) return ofKind("date");
  const kind = isSet(data) ? "set" : isMap(data) && "map";
  return kind
    ? pickList(
        members.filter((member) => member.kind === kind),
        [...(data as Iterable<unknown>)],
      )
    : undefined;
}
