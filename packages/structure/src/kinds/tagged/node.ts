import { field, type Field, type RuntimeType } from "@attrs/kernel";
import { isKeyed } from "../../model/data";
import { itemIn, slotReading } from "../../model/keys";
import type { Job, Members, Node, Slot, Traits, TypeOf } from "../../model/nodes";
import { reachable } from "../../model/outline";
import { loosenKeys, type KeyedNode } from "../keyed/node";
import { choiceFor } from "../union/choices";
import type { UnionNode } from "../union/decision";

interface TaggedTraits extends Traits {
  /** The tag's place. */
  readonly slot: Slot;
  /** The known tags. */
  readonly tags: UnionNode;
  readonly members: Map<unknown, Node>;
  readonly otherwise: Node | undefined;
}

export type TaggedNode = Node & TaggedTraits;

/** The member that data names, if its tag is known. An object's keys are text, so `1` names the tag `"1"`. */
export function namedBy({ slot, tags, members }: TaggedTraits, data: Members): Node | undefined {
  const given = itemIn(data, slot);
  const text = typeof given === "number" || typeof given === "boolean" ? String(given) : given;
  return members.get(choiceFor(tags, text));
}

/** The types that may get a member's data whole. */
export function holdersOf(member: Node): Node[] {
  const isChoice = ({ kind }: Node): boolean => /^(union|tagged|firstOf|registered|refine|codec)$/.test(kind);
  return reachable(member, isChoice).filter((node) => !isChoice(node));
}

/** Whether a member must not see the tag, which it would refuse or take for an entry. */
export function hidesTag({ slot, otherwise }: TaggedTraits, member: Node): boolean {
  const holders = holdersOf(member) as KeyedNode[];
  if (holders.some((holder) => slotReading(holder, slot.key))) return false;
  // The fallback's data must keep its tag, since nothing else could tell what to write for it.
  const keepsAll = ({ kind, rest }: KeyedNode): boolean => kind === "record" || kind === "map" || !!rest;
  return holders.some((node) => (keepsAll(node) ? member !== otherwise : node.options?.forbidExtraKeys));
}

export function taggedNode({ key, tags, of, otherwise }: TypeOf<"tagged">, job: Job): TaggedTraits {
  const members = new Map<unknown, Node>(tags.map((tag, index) => [tag, job.resolve(of[index]!)]));
  const known = job.resolve({ kind: "literal", values: tags } as RuntimeType) as UnionNode;
  const fallback = otherwise && job.resolve(otherwise);
  const slot: Slot = {
    field: (field() as unknown as Field).evolve({ name: key, alias: key }),
    node: fallback ? job.resolve(String) : known,
    key,
    keys: [key],
    isRequired: () => true,
  };
  if (job.context.looseKeys) loosenKeys([slot]);
  const parts = [...new Set([...members.values(), ...(fallback ? [fallback] : [])])];
  const tagged: TaggedTraits = {
    kind: "tagged",
    form: "object",
    parts,
    places: [slot],
    slot,
    tags: known,
    members,
    otherwise: fallback,
    wanted: (side) => (side === "data" ? ["an object"] : parts.flatMap((member) => member.wanted(side))),
    resembles: (data) =>
      isKeyed(data)
        ? !!(fallback ?? namedBy(tagged, data)) || data.constructor !== Object
        : data instanceof Error,
  };
  return tagged;
}
