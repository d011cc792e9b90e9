import type { Literal } from "@attrs/kernel";
import { isDate, isKeyed, isMap, isSet } from "../../model/data";
import { either } from "../../model/either";
import { ambiguous, mismatch, nameOf } from "../../model/expectation";
import { Failure, fault, refuse } from "../../model/failure";
import { blame, itemIn, missingFrom } from "../../model/keys";
import type { Form, Members, Node, Slot } from "../../model/nodes";
import { classFor, faceOf, formOf, LOOK_AHEAD, mostAlike, resembles } from "../../model/outline";
import { isLoneItem } from "../list/node";
import { isBigIntText, parseDate } from "../scalar/text";
import { choiceFor } from "./choices";
import {
  isByTag,
  slotAt,
  type ByKeys,
  type ByTag,
  type ByType,
  type Decision,
  type UnionNode,
} from "./decision";

const namesOf = (members: readonly Node[]): string[] => members.map((member) => nameOf(member)).sort();

function followTag({ slot, branches, absent, otherwise }: ByTag, data: Members): Decision | Failure {
  const given = itemIn(data, slot);
  if (given === undefined) return absent ?? blame(undefined, missingFrom(data, slot, []), slot);
  const branch = branches.get(choiceFor(slot.node, given) as Literal) ?? otherwise;
  return branch ?? blame(undefined, mismatch(slot.node, given), slot, data);
}

function followKeys({ marks, otherwise }: ByKeys, data: Members): Decision | Failure {
  const found = marks.filter(([, slots]) => slots.some((slot) => itemIn(data, slot) !== undefined));
  if (found.length > 1) return ambiguous(namesOf(found.map(([member]) => member as Node)), data);
  const known = found[0]?.[0] ?? otherwise;
  if (known) return known;
  const hints = marks.map(([member, [slot]]) => `${JSON.stringify(slot!.key)} (${nameOf(member as Node)})`);
  return fault("required", `must have the key ${either(hints.sort())}`);
}

function followType({ members, keys }: ByType, data: Members): Decision | Failure {
  let left = members;
  for (const key of keys) {
    const slots = left.map((member) => slotAt(member, key)!);
    const fits = (slot: Slot, isLoose: boolean): boolean => {
      const item = itemIn(data, slot);
      return item === undefined ? !slot.isRequired() : resembles(slot.node, item, LOOK_AHEAD, isLoose);
    };
    const alike = mostAlike(slots, members[0]!.context.coerce, fits);
    if (!alike.length) return misfitAt(slots, data);
    left = left.filter((_, index) => alike.includes(slots[index]!));
    if (left.length === 1) return left[0]!;
  }
  return ambiguous(namesOf(left), data);
}

/** The failure for data that none of the members takes at one key. */
function misfitAt(slots: readonly Slot[], data: Members): Failure {
  const slot = slots.find(({ field }) => field.repr !== true) ?? slots[0]!;
  const item = itemIn(data, slot);
  const wanted = slots.flatMap(({ node }) =>
    node.parts.length && node.kind !== "union" ? nameOf(node) : node.wanted("data"),
  );
  const failure =
    item === undefined
      ? missingFrom(data, slot, [])
      : refuse("type", `must be ${either(wanted.sort())}`, item);
  return blame(undefined, failure, slot, data);
}

function follow(decision: Decision | Failure, data: Members): Node | Failure {
  if (decision instanceof Failure || !("asks" in decision)) return decision;
  if (decision.asks === "tag") return follow(followTag(decision, data), data);
  return follow(decision.asks === "keys" ? followKeys(decision, data) : followType(decision, data), data);
}

/** Whether data has a tag that the union knows. Then no other member may be tried for it. */
export function hasKnownTag({ objects }: UnionNode, data: unknown): boolean {
  if (!isByTag(objects) || !isKeyed(data)) return false;
  return objects.branches.has(choiceFor(objects.slot.node, itemIn(data, objects.slot)) as Literal);
}

/** Whichever of these takes an empty list, the result is the same. */
export function isPlainList({ kind }: Node): boolean {
  return kind === "array" || kind === "tuple";
}

function pickList(lists: readonly Node[], data: readonly unknown[]): Node | Failure | undefined {
  if (lists.length < 2) return lists[0];
  const alike = mostAlike(lists, lists[0]!.context.coerce, (member, isLoose) =>
    resembles(member, data, LOOK_AHEAD, isLoose),
  );
  if (alike.length === 1) return alike[0];
  const plain = data.length ? undefined : alike.find(isPlainList);
  if (plain) return plain;
  return alike.length
    ? ambiguous(namesOf(alike), data)
    : refuse("type", `must be ${either(namesOf(lists))}`, data);
}

/** The member that data belongs to by its form alone. A union's choices have been ruled out already. */
export function pick(
  { parts, picked, objects, context }: UnionNode,
  data: unknown,
): Node | Failure | undefined {
  const all = (form: Form): Node[] => picked.filter((member) => formOf(member) === form);
  const one = (form: string): Node | undefined => picked.find((member) => formOf(member) === form);
  if (typeof data === "string") {
    const [date, bigint] = [one("date"), one("bigint")];
    return date && parseDate(data) ? date : bigint && isBigIntText(data) ? bigint : one("string");
  }
  if (typeof data !== "object") return one(typeof data);
  const instanceOf = classFor(parts, data);
  if (instanceOf) return instanceOf;
  if (Array.isArray(data)) return pickList(all("list"), data);
  if (isKeyed(data)) return objects && follow(objects, data);
  if (isDate(data)) return one("date");
  if (isLoneItem(data, context)) return pickList(all("list"), [data]);
  const kind = isSet(data) ? "set" : isMap(data) && "map";
  const alike = picked.filter((member) => faceOf(member).kind === kind);
  return kind ? pickList(alike, [...(data as Iterable<unknown>)]) : undefined;
}
