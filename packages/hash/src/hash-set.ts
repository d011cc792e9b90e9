import { tagOf } from "@attrs/kernel";
import { HashMap } from "./hash-map";
import { KeyIndex } from "./key-index";
import { readSetLike, type OtherSet, type SetLike } from "./set-like";

/** Whether a set is a native one, which tells equal objects apart, and so may hold several. */
function goesByIdentity(other: SetLike<unknown>): boolean {
  if (other instanceof HashSet || other instanceof HashMap) return false;
  return tagOf(other) === "Set" || tagOf(other) === "Map";
}

/** The other set, with a `has` that goes by value. A native one is copied, if it is asked for an object that it lacks. */
function byValue<Member>(other: SetLike<Member>, method: string): OtherSet<Member> {
  const read = readSetLike(other, method);
  if (!goesByIdentity(other)) return read;
  let copy: HashSet<unknown> | undefined;
  const has = (member: unknown): boolean =>
    read.has(member) || (typeof member === "object" && (copy ??= new HashSet(read.keys())).has(member));
  return { ...read, has };
}

/**
 * A `Set` whose members are matched by `equals` and `hashOf`, as are those of any set that it is combined
 * with. It keeps the first of several equal members. A member must not change while the set holds it.
 * The methods that take another set do so as ES2025 specifies, and go through the smaller one where they can.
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
    const keys = readSetLike(other, "union").keys();
    const result = new HashSet<Member | Other>(this);
    for (const key of keys) result.add(key);
    return result;
  }

  /** The members of this set that the other has too, in the order of the smaller set. */
  intersection<Other>(other: SetLike<Other>): HashSet<Member & Other> {
    const others = byValue(other, "intersection");
    const result = new HashSet<unknown>();
    if (this.size <= others.size) {
      for (const member of this) if (others.has(member)) result.add(member);
    } else {
      // A Proxy, such as Vue's, does not have the private field.
      const held = (key: unknown): unknown => (#index in this ? this.#index.find(key) : key);
      for (const key of others.keys()) if (this.has(key as unknown as Member)) result.add(held(key));
    }
    return result as HashSet<Member & Other>;
  }

  /** The members of this set that the other lacks. */
  difference<Other>(other: SetLike<Other>): HashSet<Member> {
    const others = byValue<unknown>(other, "difference");
    const result = new HashSet(this);
    if (this.size <= others.size) {
      for (const member of result) if (others.has(member)) result.delete(member);
    } else {
      for (const key of others.keys()) result.delete(key as Member);
    }
    return result;
  }

  /** The members of just one of the two sets, this one's first. */
  symmetricDifference<Other>(other: SetLike<Other>): HashSet<Member | Other> {
    const keys = readSetLike(other, "symmetricDifference").keys();
    const result = new HashSet<Member | Other>(this);
    for (const key of keys) {
      if (this.has(key as unknown as Member)) result.delete(key);
      else result.add(key);
    }
    return result;
  }

  /** Whether the other set has every member of this one. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const others = byValue(other, "isSubsetOf");
    if (this.size > others.size) return false;
    for (const member of this) if (!others.has(member)) return false;
    return true;
  }

  /** Whether this set has every member of the other. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    const others = readSetLike(other, "isSupersetOf");
    if (this.size < others.size && !goesByIdentity(other)) return false;
    for (const key of others.keys()) if (!this.has(key as Member)) return false;
    return true;
  }

  /** Whether the two sets have no member in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const others = byValue(other, "isDisjointFrom");
    if (this.size <= others.size) {
      for (const member of this) if (others.has(member)) return false;
    } else {
      for (const key of others.keys()) if (this.has(key as Member)) return false;
    }
    return true;
  }
}
