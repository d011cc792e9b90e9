import type { Literal, RuntimeType } from "@attrs/kernel";
import type { Job, Node } from "../../model/nodes";
import { faceOf } from "../../model/outline";
import { literalsOf } from "./choices";
import { placesOf, slotAt, type ByTag, type Decision, type UnionNode } from "./decision";
import { marked } from "./marks";

/** Decides among some of the members, once these keys have been asked for. */
export type Decide = (members: readonly Node[], ...asked: string[]) => Decision | undefined;

/** How one key divides the members. */
interface Division {
  readonly key: string;
  /** The members that each literal value leaves. */
  readonly buckets: Map<Literal, Node[]>;
  readonly largest: number;
  /** The members that have the key, but take more than literals there. */
  readonly open: Node[];
}

function divide(members: readonly Node[], key: string): Division {
  const buckets = new Map<Literal, Node[]>();
  const open = [];
  for (const member of members) {
    const slot = slotAt(member, key);
    const values = slot ? literalsOf(slot.node) : [];
    if (!values) open.push(member);
    for (const value of values ?? []) buckets.set(value, [...(buckets.get(value) ?? []), member]);
  }
  const largest = Math.max(0, ...[...buckets.values()].map((bucket) => bucket.length));
  return { key, buckets, largest, open };
}

function tagSlot(members: readonly Node[], { key, buckets }: Division, job: Job): ByTag["slot"] {
  const slots = members.flatMap((member) => slotAt(member, key) ?? []);
  const node = job.resolve({ kind: "literal", values: [...buckets.keys()] } as unknown as RuntimeType);
  const keys = [...new Set(slots.flatMap((slot) => slot.keys))];
  return { ...(slots.find(({ field }) => field.repr !== true) ?? slots[0]!), keys, node: node as UnionNode };
}

/**
 * A literal beside a `String` need not be meant as a tag. So data that has keys of an open member's own, and
 * none of the named members', still goes to that member.
 */
function unlessMarked(named: Decision, bucket: readonly Node[], open: readonly Node[]): Decision {
  const marks = marked(open, [...bucket, ...open]);
  if (!marks.length) return named;
  const own = bucket.flatMap((member) => marked([member], open)).flatMap(([, slots]) => slots);
  return { asks: "keys", marks: [[named, own]], otherwise: { asks: "keys", marks, otherwise: named } };
}

/**
 * Tells members apart by the literal values of the best of some keys.
 *
 * @param isOpen - Whether to look for a key at which some members take other values, and so get unknown tags.
 */
export function byTag(
  members: readonly Node[],
  keys: readonly string[],
  isOpen: boolean,
  decide: Decide,
  job: Job,
): ByTag | undefined {
  // The keys come sorted and the sort is stable, so the order of the members has no say.
  const [best] = keys
    .map((key) => divide(members, key))
    .filter(({ largest, open }) => largest && largest < members.length && isOpen === open.length > 0)
    .sort((a, b) => a.open.length - b.open.length || a.largest - b.largest);
  if (!best) return undefined;
  const { key, buckets, open } = best;
  const next = (rest: readonly Node[]): Decision | undefined => decide(rest, key);
  const branches = new Map<Literal, Decision>();
  for (const [value, bucket] of buckets) {
    const branch = next(bucket);
    if (!branch) return undefined;
    branches.set(value, unlessMarked(branch, bucket, open));
  }
  const untagged = members.filter((member) => !slotAt(member, key));
  const absent = next(members.filter((member) => !slotAt(member, key)?.isRequired())) ?? next(untagged);
  const fallbacks = [...open, ...untagged.filter((member) => !faceOf(member).places)];
  const otherwise = next(fallbacks);
  if ((untagged.length && !absent) || (open.length && !otherwise)) return undefined;
  return { asks: "tag", slot: tagSlot(members, best, job), branches, absent, otherwise };
}

/**
 * Asks for a constant that names one of the members, where they have one, before it leaves data to `fallback`.
 *
 * @param others - Members whose keys are no such tags.
 */
export function withConstantTag(
  members: readonly Node[],
  others: readonly Node[],
  fallback: Decision,
  job: Job,
): Decision {
  const [best] = members
    .flatMap((member) => placesOf(member).filter(({ node }) => literalsOf(node)?.length === 1))
    .map(({ key }) => key)
    .filter((key) => !others.some((other) => slotAt(other, key)))
    .sort()
    .map((key) => divide(members, key))
    .filter(({ largest, open }) => largest === 1 && !open.length);
  if (!best) return fallback;
  const branches = new Map([...best.buckets].map(([value, [member]]) => [value, member!]));
  return { asks: "tag", slot: tagSlot(members, best, job), branches, absent: fallback, otherwise: fallback };
}
