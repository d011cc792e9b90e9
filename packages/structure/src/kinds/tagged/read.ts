import { isKeyed } from "../../model/data";
import { mismatch } from "../../model/expectation";
import { blame, itemIn, keysIn, missingFrom } from "../../model/keys";
import type { Members, Node, Walk } from "../../model/nodes";
import { classFor } from "../../model/outline";
import type { Builder } from "../../model/walks";
import { tagReader } from "../union/read";
import { hidesTag, holdersOf, namedBy, type TaggedNode } from "./node";

/** A copy of some data that lacks the tag. */
export function withoutTag({ slot }: TaggedNode, data: Members): Members {
  const keys = keysIn(data, slot);
  return Object.fromEntries(Object.entries(data).filter(([key]) => !keys.includes(key)));
}

export function taggedReader(node: TaggedNode, builder: Builder): Walk {
  const { parts, slot, tags, members, otherwise } = node;
  const readers = new Map(parts.map((member) => [member, builder.walkOf(member)]));
  const hiding = new Set(parts.filter((member) => hidesTag(node, member)));
  const owners = new Map(parts.flatMap((member) => holdersOf(member).map((holder) => [holder, member])));
  const holders = [...owners.keys()];
  const choose: Walk = (data, depth) => {
    // An instance has no need of a tag.
    const owner = owners.get(classFor(holders, data)!);
    if (owner) return readers.get(owner)!(data, depth);
    if (!isKeyed(data)) return mismatch(node, data);
    const given = itemIn(data, slot);
    if (given === undefined) return blame(undefined, missingFrom(data, slot, []), slot);
    const isTag = typeof given !== "object";
    const member = namedBy(node, data) ?? (isTag ? otherwise : undefined);
    if (!member) return blame(undefined, mismatch(isTag ? tags : slot.node, given), slot, data);
    return readers.get(member)!(hiding.has(member) ? withoutTag(node, data) : data, depth);
  };
  const direct = new Map<unknown, Node>([...members].filter(([, member]) => !hiding.has(member)));
  return tagReader(node, slot.key, direct, choose, builder);
}
