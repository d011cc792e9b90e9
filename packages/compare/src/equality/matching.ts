import { digest } from "../digest/digest";

type Equals<Member> = (a: Member, b: Member) => boolean;

/** Up to this many members, trying each against each is quicker than hashing them. */
const FEW = 8;

/** How many levels the first hash covers. Members that it cannot tell apart get one four times as deep. */
const FIRST_LEVELS = 2;
const MOST_LEVELS = 128;

type Group<Member> = [lefts: Member[], rights: Member[]];

function groupByHash<Member>(sides: Group<Member>, levels: number): Group<Member>[] | undefined {
  const groups = new Map<number, Group<Member>>();
  try {
    for (const side of [0, 1] as const) {
      for (const member of sides[side]) {
        const hash = digest(member, levels);
        const group = groups.get(hash);
        if (group) group[side].push(member);
        else groups.set(hash, side ? [[], [member]] : [[member], []]);
      }
    }
  } catch {
    // Someone's `hashCode` refused. Hashing only saves time, so the search goes on without it.
    return undefined;
  }
  return [...groups.values()];
}

/**
 * Finds a partner for `left`, if need be by moving others to new ones. Taking the first free partner would do
 * if equality were transitive, but inside a cycle it is not yet: some pairs are only assumed to be equal.
 *
 * @param partners - The left member that each taken right one is paired with, by index.
 */
function reshuffle<Member>(
  left: Member,
  rights: Member[],
  partners: Map<number, Member>,
  equals: Equals<Member>,
): boolean {
  interface Move {
    readonly member: Member;
    /** The index that the member gives up, and the move of the one who takes it. */
    readonly displacedBy?: readonly [index: number, move: Move];
  }
  const unseen = new Set(rights.keys());
  const moves: Move[] = [{ member: left }];
  for (const move of moves) {
    for (const index of unseen) {
      if (!equals(move.member, rights[index]!)) continue;
      if (!partners.has(index)) {
        for (let step: Move["displacedBy"] = [index, move]; step; step = step[1].displacedBy) {
          partners.set(step[0], step[1].member);
        }
        return true;
      }
      unseen.delete(index);
      moves.push({ member: partners.get(index)!, displacedBy: [index, move] });
    }
  }
  return false;
}

/** Pairs each object that is in both lists with itself, and returns the other left members. */
function pairIdentical<Member>(lefts: Member[], rights: Member[], partners: Map<number, Member>): Member[] {
  const unpaired = new Set(lefts);
  for (const [index, right] of rights.entries()) if (unpaired.delete(right)) partners.set(index, right);
  return [...unpaired];
}

function search<Member>(lefts: Member[], rights: Member[], equals: Equals<Member>): boolean {
  const partners = new Map<number, Member>();
  const unpaired = lefts.length > FEW ? pairIdentical(lefts, rights, partners) : lefts;
  let free = Array.from(rights.keys()).filter((index) => !partners.has(index));
  for (let index = unpaired.length - 1; index >= 0; index--) {
    const left = unpaired[index]!;
    let at = free.length - 1;
    while (at >= 0 && !equals(left, rights[free[at]!]!)) at--;
    if (at >= 0) partners.set(free.splice(at, 1)[0]!, left);
    else if (!reshuffle(left, rights, partners, equals)) return false;
    else free = free.filter((other) => !partners.has(other));
  }
  return true;
}

/** Whether the members of two lists can be paired off, one to one, in any order. */
export function pairOff<Member>(
  lefts: Member[],
  rights: Member[],
  equals: Equals<Member>,
  levels = FIRST_LEVELS,
): boolean {
  if (lefts.length !== rights.length) return false;
  // Collections that were filled in the same order need no search.
  let paired = 0;
  while (paired < lefts.length && equals(lefts[paired]!, rights[paired]!)) paired++;
  if (paired === lefts.length) return true;
  if (lefts.length === 1) return false;

  const groups = lefts.length > FEW && levels <= MOST_LEVELS && groupByHash([lefts, rights], levels);
  if (!groups) return search(lefts, rights, equals);
  return groups.every((group) => pairOff(group[0], group[1], equals, levels * 4));
}
