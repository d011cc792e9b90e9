import { isPlainObject } from "@attrs/kernel";
import { mismatch, nameOf } from "../../model/expectation";
import { Failure, refuse } from "../../model/failure";
import { itemIn, slotReading } from "../../model/keys";
import type { Members, Node, Walk } from "../../model/nodes";
import type { Builder } from "../../model/walks";
import { isClass } from "../class/node";
import { classWriter } from "../class/write";
import { slotAt } from "../union/decision";
import { memberFor } from "../union/member";
import { valuesWritten } from "../union/sure";
import { readBackAs, switchWriter } from "../union/write";
import { hidesTag, namedBy, type TaggedNode } from "./node";

/** The first of a member's tags. The fallback has none. */
function tagOf({ members }: TaggedNode, member: Node): string | undefined {
  return [...members.keys()].find((tag) => members.get(tag) === member) as string | undefined;
}

/** Puts the tag in front of a member's data, or makes sure that the tag which it has leads back to it. */
function withTag(node: TaggedNode, member: Node, data: unknown, value: unknown): unknown {
  const { slot, otherwise } = node;
  const key = JSON.stringify(slot.key);
  if (!isPlainObject(data))
    return refuse("unwritable", `must be written as an object, to hold the tag ${key}`, value);
  if (itemIn(data, slot) === undefined) {
    const tag = tagOf(node, member);
    if (tag !== undefined) return { [slot.key]: tag, ...data };
    return refuse(
      "unwritable",
      `has no tag to write: give ${nameOf(member)} a field for the key ${key}`,
      value,
    );
  }
  if (hidesTag(node, member))
    return refuse("unwritable", `has the key ${key}, which is its union's tag`, value);
  const reader = namedBy(node, data) ?? otherwise;
  if (reader === member) return data;
  return reader
    ? readBackAs(nameOf(reader), value)
    : refuse("unwritable", `has an unknown tag at ${key}`, value);
}

/** The writer for instances of exactly a member's class, if their data needs no second look. */
function directWriter(node: TaggedNode, member: Node, builder: Builder): Node | Walk | undefined {
  const { slot, members, context } = node;
  const tag = tagOf(node, member);
  if (!isClass(member) || tag === undefined || context.looseKeys) return undefined;
  if (!slotReading(member, slot.key)) {
    return member.rest ? undefined : classWriter(member, builder, [slot.key, tag]);
  }
  const own = slotAt(member, slot.key);
  const values = own && valuesWritten(member, own);
  return values?.every((value) => members.get(value) === member) ? member : undefined;
}

export function taggedWriter(node: TaggedNode, builder: Builder): Walk {
  const { parts, slot, members } = node;
  const writers = new Map(parts.map((member) => [member, builder.walkOf(member)]));
  const choose: Walk = (value, depth) => {
    // A plain object that holds its tag says which member it is.
    const named = isPlainObject(value) && members.get((value as Members)[slot.key]);
    const member = (named && memberFor([named], value)) || memberFor(parts, value, Infinity);
    if (!member) return mismatch(node, value, "value");
    const data = writers.get(member)!(value, depth);
    return data instanceof Failure ? data : withTag(node, member, data, value);
  };
  const direct = new Map<unknown, Node | Walk>();
  for (const member of parts) {
    const writer = directWriter(node, member, builder);
    if (writer) direct.set(member.Class, writer);
  }
  return switchWriter(node, "constructor", direct, choose, builder);
}
