import { DefinitionError } from "@attrs/kernel";
import { nameOf } from "../../model/expectation";
import type { Job, Node } from "../../model/nodes";
import { faceOf, formOf } from "../../model/outline";
import { takesObject } from "../map/node";
import { byKeys } from "./by-keys";
import { byTag, withConstantTag, type Decide } from "./by-tag";
import { byType } from "./by-type";
import { isByTag, placesOf, slotAt, type Decision, type UnionNode } from "./decision";

/**
 * Tags that all the members have come first, then unique required keys, then tags that only some have, and
 * last the types of the keys that they share.
 *
 * @param used - The keys whose tags have been asked for already.
 */
function decide(members: readonly Node[], used: readonly string[], job: Job): Decision | undefined {
  if (members.length < 2) return members[0];
  const all = new Set(members.flatMap((member) => placesOf(member).map(({ key }) => key)));
  const keys = [...all].filter((key) => !used.includes(key)).sort();
  const common = keys.filter((key) =>
    members.every((member) => !faceOf(member).places || slotAt(member, key)),
  );
  const next: Decide = (rest, ...asked) => decide(rest, [...used, ...asked], job);
  return (
    byTag(members, common, false, next, job) ??
    byTag(members, common, true, next, job) ??
    byKeys(members, next, job) ??
    byTag(members, keys, false, next, job) ??
    byType(members, common)
  );
}

/**
 * Works out, once, how to tell which member an object belongs to. No member is ever tried and abandoned,
 * so nested unions take linear time.
 *
 * @param where - Names the union in the error.
 */
export function decideObjects({ parts, picked }: UnionNode, job: Job, where: string): Decision | undefined {
  const keyed = parts.filter((member) => formOf(member) === "object");
  if (!keyed.length) {
    const maps = parts.filter((member) => takesObject(faceOf(member)));
    return maps.length === 1 ? maps[0] : undefined;
  }
  const decision = decide(keyed, [], job);
  if (!decision) {
    const names = keyed.map((member) => nameOf(member)).sort();
    throw new DefinitionError(
      `${where} is an ambiguous union of ${names.join(", ")}: give each class a t.literal() field with a ` +
        `value of its own, or a required field that the others lack; or use t.tagged() or t.firstOf()`,
    );
  }
  // A known tag must keep faulty data from the members that would take anything.
  const needsTag = picked.length < parts.length && !isByTag(decision);
  return needsTag ? withConstantTag(keyed, [], decision, job) : decision;
}
