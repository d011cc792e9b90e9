import { anyOf, guarded } from "../../json-schema/combine";
import type { Document } from "../../json-schema/document";
import type { Validators } from "../../json-schema/rules";
import { nameOf } from "../../model/expectation";
import type { JsonSchema, Node } from "../../model/nodes";
import { describeKeyed } from "../keyed/describe";
import { isKeyedNode } from "../keyed/node";
import { literalsOf } from "../union/choices";
import { slotAt } from "../union/decision";
import { literals } from "../union/describe";
import { hidesTag, holdersOf, type TaggedNode } from "./node";

/** The tags of a member, as its data has them: a member that declares its tag may have it as a number. */
function tagsOf({ members, slot }: TaggedNode, member: Node): (string | number | boolean)[] {
  const own = holdersOf(member).flatMap(
    (holder) => literalsOf(slotAt(holder, slot.key)?.node ?? holder) ?? [],
  );
  return ([...members.keys()] as string[])
    .filter((tag) => members.get(tag) === member)
    .map((tag) => (own.find((value) => String(value) === tag) as number | undefined) ?? tag);
}

/** A member whose data has `tag` at the union's key. */
function describeMember(node: TaggedNode, member: Node, tag: JsonSchema, document: Document): JsonSchema {
  const { key } = node.slot;
  const guard = { properties: { [key]: tag }, required: [key] };
  if (isKeyedNode(member) && !slotAt(member, key)) return describeKeyed(member, document, guard.properties);
  if (!hidesTag(node, member)) return guarded(guard, document.describe(member));
  // Such a member would refuse the tag, unless it stands among its own properties.
  if (member.kind === "record") return { ...document.describe(member), propertyNames: {}, ...guard };
  const holders = holdersOf(member).filter((holder) => holder !== member);
  return holders.length
    ? anyOf(holders.map((holder) => describeMember(node, holder, tag, document)))
    : { type: "object", ...guard };
}

export function describeTagged(node: TaggedNode, _: Validators, document: Document): JsonSchema {
  const { members, otherwise } = node;
  const known = [...new Set(members.values())];
  const isNamed = known.length <= 3 && known.every((member) => member.Class);
  return document.refer(
    node,
    isNamed ? `${known.map((member) => nameOf(member)).join("Or")}Union` : "Union",
    () => {
      const schemas = known.map((member) =>
        describeMember(node, member, anyOf(literals(tagsOf(node, member))), document),
      );
      const unknown = { not: { enum: known.flatMap((member) => tagsOf(node, member)) } };
      return anyOf(otherwise ? [...schemas, describeMember(node, otherwise, unknown, document)] : schemas);
    },
  );
}
