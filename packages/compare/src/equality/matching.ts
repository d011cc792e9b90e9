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

function match(lefts: unknown[], rights: unknown[], equals: Equals, levels: number): boolean {
  if (lefts.length !== rights.length) return false;
  const groups = lefts.length > FEW && levels <= MOST_LEVELS && groupByHash([lefts, rights], levels);
  if (groups) {
    for (const group of groups) if (!match(group[0], group[1], equals, levels * 4)) return false;
    return true;
  }
  // Equality is transitive, so the first partner found is as good as any.
  while (lefts.length) {
    const left = lefts.pop();
    let index = rights.length - 1;
    while (index >= 0 && !equals(left, rights[index])) index--;
    if (index < 0) return false;
    rights.splice(index, 1);
  }
  return true;
}

/** Whether the members of two lists can be paired off, one to one, in any order. It empties the lists. */
export function pairOff(lefts: unknown[], rights: unknown[], equals: Equals): boolean {
  if (lefts.length !== rights.length) return false;
  // Collections that were filled in the same order need no search.
  while (lefts.length && equals(lefts.at(-1), rights.at(-1))) {
    lefts.pop();
    rights.pop();
  }
  return lefts.length === 0 || (lefts.length > 1 && match(lefts, rights, equals, FIRST_LEVELS));
}
