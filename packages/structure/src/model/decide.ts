import { DefinitionError, type Literal } from "@attrs/kernel";
import { addChoice, emptyUnion, literalsOf } from "./choices";
import { nameOf } from "./expectation";
import type { ByKeys, ByTag, ClassNode, Decision, Node, Slot, UnionNode } from "./nodes";
import { isRequired } from "./required";

function slotsOf(member: Node): readonly Slot[] {
  return member.kind === "class" ? member.slots : [];
}

function slotAt(member: Node, key: string): Slot | undefined {
  return slotsOf(member).find((slot) => slot.key === key);
}

/** The members that each value of a key leaves, if the key is a literal wherever it occurs. */
function bucketsAt(members: readonly Node[], key: string): Map<Literal, Node[]> | undefined {
  const buckets = new Map<Literal, Node[]>();
  for (const member of members) {
    const slot = slotAt(member, key);
    const values = slot ? literalsOf(slot.node) : [];
    if (!values) return undefined;
    for (const value of values) buckets.set(value, [...(buckets.get(value) ?? []), member]);
  }
  return buckets;
}

function byTag(
  members: readonly Node[],
  keys: readonly string[],
  used: readonly string[],
): ByTag | undefined {
  const candidates = keys.flatMap((key) => {
    const buckets = bucketsAt(members, key);
    const largest = Math.max(0, ...[...(buckets?.values() ?? [])].map((bucket) => bucket.length));
    return buckets && largest && largest < members.length ? [{ key, buckets, largest }] : [];
  });
  // The keys come sorted and the sort is stable, so the order of the members has no say.
  const [best] = candidates.sort((a, b) => a.largest - b.largest);
  if (!best) return undefined;
  const { key, buckets } = best;
  const next = (rest: readonly Node[]): Decision | undefined => decide(rest, [...used, key]);
  const tag = emptyUnion(members[0]!.context);
  const branches = new Map<Literal, Decision>();
  for (const [value, bucket] of buckets) {
    const branch = next(bucket);
    if (!branch) return undefined;
    addChoice(tag, value);
    branches.set(value, branch);
  }
  const untagged = members.filter((member) => !slotAt(member, key));
  const lenient = members.filter((member) => {
    const slot = slotAt(member, key);
    return !slot || !isRequired(member as ClassNode, slot.field);
  });
  const absent = next(lenient) ?? next(untagged);
  const fields = members.flatMap((member) => slotAt(member, key)?.field ?? []);
  const field = fields.find(({ repr }) => repr !== true) ?? fields[0]!;
  return absent || !untagged.length ? { kind: "byTag", key, field, tag, branches, absent } : undefined;
}

function byKeys(members: readonly Node[], used: readonly string[]): ByKeys | undefined {
  const marks = members.flatMap((member) => {
    const keys = slotsOf(member)
      .filter(({ key }) => !members.some((other) => other !== member && slotAt(other, key)))
      .filter(({ field }) => isRequired(member as ClassNode, field))
      .map(({ key }) => key);
    return keys.length ? [[member as ClassNode, keys] as const] : [];
  });
  if (!marks.length) return undefined;
  const rest = members.filter((member) => !marks.some(([marked]) => marked === member));
  const otherwise = decide(rest, used);
  return otherwise || !rest.length ? { kind: "byKeys", marks, otherwise } : undefined;
}

/** Tags that all the members have come first, then unique required keys, then tags that only some have. */
function decide(members: readonly Node[], used: readonly string[]): Decision | undefined {
  if (members.length < 2) return members[0];
  const all = new Set(members.flatMap((member) => slotsOf(member).map(({ key }) => key)));
  const keys = [...all].filter((key) => !used.includes(key)).sort();
  const common = keys.filter((key) =>
    members.every((member) => member.kind !== "class" || slotAt(member, key)),
  );
  return byTag(members, common, used) ?? byKeys(members, used) ?? byTag(members, keys, used);
}

/** Whether a Map may also arrive as an object, whose keys can only be text. */
export function takesObject(node: Node, coerce = node.context.coerce): boolean {
  if (node.kind !== "map") return false;
  const { key } = node;
  const isText = key.kind === "string" || literalsOf(key)?.every((value) => typeof value === "string");
  return !!(isText || coerce);
}

/**
 * Works out, once, how to tell which member an object belongs to. No member is ever tried and abandoned,
 * so nested unions take linear time.
 *
 * @param where - Names the union in the error.
 */
export function decideObjects({ members }: UnionNode, where: string): Decision | undefined {
  const keyed = members.filter(({ kind }) => kind === "class" || kind === "record");
  if (!keyed.length) {
    const maps = members.filter((member) => takesObject(member));
    return maps.length === 1 ? maps[0] : undefined;
  }
  const decision = decide(keyed, []);
  if (decision) return decision;
  throw new DefinitionError(
    `${where} is an ambiguous union of ${keyed.map(nameOf).sort().join(", ")}: give each class ` +
      `a t.literal() field with a value of its own, or a required field that the others lack`,
  );
}
