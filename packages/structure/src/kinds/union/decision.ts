import type { Literal } from "@attrs/kernel";
import type { Node, Slot, Traits } from "../../model/nodes";
import { faceOf } from "../../model/outline";

export interface UnionTraits extends Traits {
  readonly choices: Set<Literal>;
  /** The choices by the data that stands for each: itself, and for a bigint its digits as well. */
  readonly spellings: Map<unknown, Literal>;
  /** The members that data is sent to by its form. Only trying can tell whether one of the others takes it. */
  readonly picked: Node[];
  /** Which member takes an object. */
  objects?: Decision | undefined;
}

/** Literals, enums, optional and nullable types and unions, however nested, as one flat list of parts. */
export type UnionNode = Node & UnionTraits;

/** Picks a union's member for an object: a member itself, or a question to ask of the object. */
export type Decision = Node | Question;

export type Question = ByTag | ByKeys | ByType;

export interface ByTag {
  readonly asks: "tag";
  /** The tag's place: that of a hidden field, if any is. Its node has all the known values. */
  readonly slot: Slot & { readonly node: UnionNode };
  readonly branches: ReadonlyMap<Literal, Decision>;
  /** For data with no tag. */
  readonly absent: Decision | undefined;
  /** For data with a tag that no branch has. */
  readonly otherwise: Decision | undefined;
}

export interface ByKeys {
  readonly asks: "keys";
  /** Branches, each with the required keys that no other has. */
  readonly marks: readonly (readonly [branch: Decision, slots: readonly Slot[]])[];
  readonly otherwise: Decision | undefined;
}

export interface ByType {
  readonly asks: "type";
  readonly members: readonly Node[];
  /** The keys whose types tell the members apart. */
  readonly keys: readonly string[];
}

export function placesOf(member: Node): readonly Slot[] {
  return faceOf(member).places ?? [];
}

export function slotAt(member: Node, key: string): Slot | undefined {
  return placesOf(member).find((slot) => slot.key === key);
}

export function isByTag(decision: Decision | undefined): decision is ByTag {
  return !!decision && "asks" in decision && decision.asks === "tag";
}

/** The members that only trying can tell about. An untyped one needs no trial. */
export function triedIn({ parts, picked }: UnionNode): Node[] {
  return parts.filter((member) => !picked.includes(member) && member.kind !== "unknown");
}

/** The member of a union that is merely optional or nullable. */
export function soleMemberOf({ parts, choices }: UnionNode): Node | undefined {
  const isBlankable = [...choices].every((choice) => choice === null || choice === undefined);
  return parts.length === 1 && isBlankable ? parts[0] : undefined;
}
