export type Equals<Member> = (a: Member, b: Member) => boolean;

/** Up to this many members, trying each against each is quicker than hashing them. */
export const FEW = 8;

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

/** Pairs off two lists of one length by trying each member against each. */
export function search<Member>(lefts: Member[], rights: Member[], equals: Equals<Member>): boolean {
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
