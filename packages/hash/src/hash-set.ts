import { brief } from "@attrs/kernel";
import { KeyIndex } from "./key-index";

/** What the methods of a {@link HashSet} take as the other set: a Set, a Map, or anything shaped like one. */
export interface SetLike<Member> {
  readonly size: number;
  has(member: Member): boolean;
  keys(): Iterator<Member>;
}

/** A native Set would answer `has` by identity, so its members are copied. */
function byValue<Member>(other: SetLike<Member>, method: string): HashSet<Member> {
  if (other instanceof HashSet) return other as HashSet<Member>;
  if (
    typeof other?.size !== "number" ||
    typeof other.has !== "function" ||
    typeof other.keys !== "function"
  ) {
    throw new TypeError(
      `HashSet.${method}() takes a Set, or an object with size, has and keys (got ${brief(other)})`,
    );
  }
  return new HashSet({ [Symbol.iterator]: () => other.keys() });
}

/**
 * A `Set` whose members are matched by `equals` and `hashOf`, as are those of any set that it is combined
 * with. It keeps the first of several equal members. A member must not change while the set holds it.
 */
export class HashSet<Member> extends Set<Member> {
  #index = new KeyIndex();

  constructor(members?: Iterable<Member> | null) {
    super();
    for (const member of members ?? []) this.add(member);
  }

  override has(member: Member): boolean {
    return super.has(this.#index.find(member));
  }

  override add(member: Member): this {
    return super.add(this.#index.hold(member));
  }

  override delete(member: Member): boolean {
    return super.delete(this.#index.release(member));
  }

  override clear(): void {
    this.#index = new KeyIndex();
    super.clear();
  }

  /** The members of either set, this one's first. */
  union<Other>(other: SetLike<Other>): HashSet<Member | Other> {
    return new HashSet([...this, ...byValue(other, "union")]);
  }

  /** The members of this set that the other has too. */
  intersection<Other>(other: SetLike<Other>): HashSet<Member & Other> {
    const others = byValue<unknown>(other, "intersection");
    return new HashSet([...this].filter((member): member is Member & Other => others.has(member)));
  }

  /** The members of this set that the other lacks. */
  difference<Other>(other: SetLike<Other>): HashSet<Member> {
    const others = byValue<unknown>(other, "difference");
    return new HashSet([...this].filter((member) => !others.has(member)));
  }

  /** The members of just one of the two sets, this one's first. */
  symmetricDifference<Other>(other: SetLike<Other>): HashSet<Member | Other> {
    const others = byValue(other, "symmetricDifference");
    const result = new HashSet<Member | Other>(this);
    for (const member of others) if (!result.delete(member)) result.add(member);
    return result;
  }

  /** Whether the other set has every member of this one. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const others = byValue(other, "isSubsetOf");
    return this.size <= others.size && [...this].every((member) => others.has(member));
  }

  /** Whether this set has every member of the other. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return byValue(other, "isSupersetOf").isSubsetOf(this);
  }

  /** Whether the two sets have no member in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const others = byValue(other, "isDisjointFrom");
    const [few, many]: [Set<unknown>, Set<unknown>] =
      this.size < others.size ? [this, others] : [others, this];
    return ![...few].some((member) => many.has(member));
  }
}
