import { brief } from "@attrs/kernel";

/** What the methods of a {@link HashSet} take as the other set: a Set, a Map, or anything shaped like one. */
export interface SetLike<Member> {
  readonly size: number;
  has(member: Member): boolean;
  keys(): Iterator<Member>;
}

/** A set-like object once it is checked. */
export interface OtherSet<Member> {
  /** A whole number, or `Infinity`. */
  readonly size: number;
  readonly has: (member: unknown) => boolean;
  readonly keys: () => Iterable<Member>;
}

/** Reads `size`, `has` and `keys` once each and in that order, as the specification's GetSetRecord does. */
export function readSetLike<Member>(other: SetLike<Member>, method: string): OtherSet<Member> {
  const notSetLike = (): TypeError =>
    new TypeError(
      `HashSet.${method}() takes a Set, or an object with size, has and keys (got ${brief(other)})`,
    );
  const size = Object(other) === other ? Math.trunc(other.size) : NaN;
  if (Number.isNaN(size)) throw notSetLike();
  if (size < 0)
    throw new RangeError(`HashSet.${method}() takes a set whose size is not negative (got ${size})`);

  const methodOf = (name: "has" | "keys"): ((this: unknown, member?: unknown) => unknown) => {
    const found: unknown = Reflect.get(other, name);
    if (typeof found !== "function") throw notSetLike();
    return found as () => unknown;
  };
  const has = methodOf("has");
  const keys = methodOf("keys");
  return {
    size,
    has: (member) => !!has.call(other, member),
    keys() {
      const iterator = keys.call(other) as Iterator<Member> | undefined;
      if (Object(iterator) !== iterator) throw notSetLike();
      return { [Symbol.iterator]: () => iterator! };
    },
  };
}
