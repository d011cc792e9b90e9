import { digest } from "../digest/digest";

type Equals = (a: unknown, b: unknown) => boolean;

/** Up to this many members, trying each against each is quicker than hashing them. */
const FEW = 8;

/** How many levels the first hash covers. Members that it cannot tell apart get one four times as deep. */
const FIRST_LEVELS = 2;
const MOST_LEVELS = 128;

type Group = [lefts: unknown[], rights: unknown[]];

function groupByHash(sides: Group, levels: number): Iterable<Group> | undefined {
  const groups = new Map<number, Group>();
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
  return groups.values();
}

/**
 * Finds a partner for `left`, if need be by moving others to new ones. Taking the first free partner would do
 * if equality were transitive, but inside a cycle it is not yet: some pairs are only assumed to be equal.
 *
 * @param partners - The left member that each taken right one is paired with, by index.
 */
function reshuffle(
  left: unknown,
  rights: unknown[],
  partners: Map<number, unknown>,
  equals: Equals,
): boolean {
  interface Move {
    readonly member: unknown;
    /** The index that the member gives up, and the move of the one who takes it. */
    readonly displacedBy?: readonly [index: number, move: Move];
  }
  const unseen = new Set(rights.keys());
  const moves: Move[] = [{ member: left }];
  for (const move of moves) {
    for (const index of unseen) {
      if (!equals(move.member, rights[index])) continue;
      if (!partners.has(index)) {
        for (let step: Move["displacedBy"] = [index, move]; step; step = step[1].displacedBy) {
          partners.set(step[0], step[1].member);
        }
        return true;
      }
      unseen.delete(index);
      moves.push({ member: partners.get(index), displacedBy: [index, move] });
    }
  }
  return false;
}

function search(lefts: unknown[], rights: unknown[], equals: Equals): boolean {
  const partners = new Map<number, unknown>();
  let free = [...rights.keys()];
  for (const left of lefts) {
    let at = free.length - 1;
    while (at >= 0 && !equals(left, rights[free[at]!])) at--;
    if (at >= 0) partners.set(free.splice(at, 1)[0]!, left);
    else if (reshuffle(left, rights, partners, equals)) free = free.filter((index) => !partners.has(index));
    else return false;
  }
  return true;
}

/** Whether the members of two lists can be paired off, one to one, in any order. */
export function pairOff(lefts: unknown[], rights: unknown[], equals: Equals, levels = FIRST_LEVELS): boolean {
  if (lefts.length !== rights.length) return false;
  // Collections that were filled in the same order need no search.
  let paired = 0;
  while (paired < lefts.length && equals(lefts[paired], rights[paired])) paired++;
  if (paired === lefts.length) return true;
  if (lefts.length === 1) return false;

  const groups = lefts.length > FEW && levels <= MOST_LEVELS && groupByHash([lefts, rights], levels);
  if (!groups) return search(lefts, rights, equals);
  for (const group of groups) if (!pairOff(group[0], group[1], equals, levels * 4)) return false;
  return true;
}
