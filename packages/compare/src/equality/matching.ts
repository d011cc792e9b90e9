import { digest } from "../digest/digest";
import { FEW, search, type Equals } from "./search";

/** How many levels the first hash covers. Members that it cannot tell apart get one four times as deep. */
const FIRST_LEVELS = 2;
const MOST_LEVELS = 128;

interface Sorted<Member> {
  readonly members: Member[];
  readonly hashes: Float64Array;
}

function sortByHash<Member>(members: Member[], levels: number): Sorted<Member> {
  const size = members.length;
  // Each hash and its member's index share one double, so that the sort is native and makes no garbage.
  const range = Math.floor(2 ** 53 / size);
  const packed = new Float64Array(size);
  for (let index = 0; index < size; index++) {
    packed[index] = ((digest(members[index], levels) >>> 0) % range) * size + index;
  }
  packed.sort();
  const sorted = members.slice();
  for (let place = 0; place < size; place++) {
    const index = packed[place]! % size;
    sorted[place] = members[index]!;
    packed[place]! -= index;
  }
  return { members: sorted, hashes: packed };
}

function sortBoth<Member>(
  lefts: Member[],
  rights: Member[],
  levels: number,
): [Sorted<Member>, Sorted<Member>] | undefined {
  try {
    return [sortByHash(lefts, levels), sortByHash(rights, levels)];
  } catch {
    // Someone's `hashCode` refused. Hashing only saves time, so the search goes on without it.
    return undefined;
  }
}

/** Pairs off each run of members that share a hash. */
function pairRuns<Member>(
  a: Sorted<Member>,
  b: Sorted<Member>,
  equals: Equals<Member>,
  levels: number,
): boolean {
  const { hashes } = a;
  if (hashes.some((hash, place) => hash !== b.hashes[place])) return false;
  for (let start = 0, end = 1; start < hashes.length; start = end++) {
    while (end < hashes.length && hashes[end] === hashes[start]) end++;
    const isPaired =
      end - start === 1
        ? equals(a.members[start]!, b.members[start]!)
        : pairOff(a.members.slice(start, end), b.members.slice(start, end), equals, levels * 4);
    if (!isPaired) return false;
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

  const sorted = lefts.length > FEW && levels <= MOST_LEVELS && sortBoth(lefts, rights, levels);
  return sorted ? pairRuns(sorted[0], sorted[1], equals, levels) : search(lefts, rights, equals);
}
