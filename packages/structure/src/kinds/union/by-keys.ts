import type { Job, Node } from "../../model/nodes";
import { withConstantTag, type Decide } from "./by-tag";
import type { ByKeys } from "./decision";
import { marked } from "./marks";

/** Tells members apart by the required keys that only one has. */
export function byKeys(members: readonly Node[], next: Decide, job: Job): ByKeys | undefined {
  const marks = marked(members, members);
  if (!marks.length) return undefined;
  const known = marks.map(([member]) => member);
  const rest = members.filter((member) => !known.includes(member));
  const fallback = next(rest);
  if (!fallback && rest.length) return undefined;
  // Data that lacks a member's keys but has its tag is that member's, and faulty.
  return { asks: "keys", marks, otherwise: fallback && withConstantTag(known, rest, fallback, job) };
}
