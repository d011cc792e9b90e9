import { deepHash, equals, mixHash } from "@attrs/compare";

const FIRST_CAPACITY = 8;

/** The usual key has both methods. Calling them here gives what `hashOf` and `equals` would, without a walk. */
interface Probed {
  readonly hashCode?: () => unknown;
  readonly equals?: (other: unknown) => unknown;
}

function isEqual(held: Probed, key: Probed): boolean {
  if (held === key) return true;
  const method = held.equals;
  return typeof method === "function" && method === key.equals ? !!method.call(held, key) : equals(held, key);
}

/** A user's `hashCode` may vary in only a few bits, so they are spread. Engines store 31 bits unboxed. */
function spread(key: Probed): number {
  const { hashCode } = key;
  const code = typeof hashCode === "function" && typeof key.equals === "function" ? hashCode.call(key) : key;
  const word = typeof code === "number" && (code | 0) === code ? code : deepHash(code);
  return mixHash(mixHash(word, 0), 0) >> 1;
}

/**
 * Finds, for any object, the equal one that a collection already holds. The native Map or Set does the rest,
 * and needs no help with primitives.
 *
 * It is an open-addressed table with linear probing, at most half full.
 */
export class KeyIndex {
  /** A hash and then its key, for each slot: side by side, so that a probe reads one cache line. */
  #slots: unknown[] = new Array<unknown>(2 * FIRST_CAPACITY).fill(undefined);
  #count = 0;

  /** The slot of the key equal to `key`, or else the free slot where it belongs. */
  #probe(key: object, hash: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let at = hash & mask;
    while (slots[at] !== undefined && !(slots[at] === hash && isEqual(slots[at + 1] as Probed, key)))
      at = (at + 2) & mask;
    return at;
  }

  /** The held key that equals `key`, or else `key` itself. */
  find<Key>(key: Key): Key {
    if (typeof key !== "object" || key === null) return key;
    const at = this.#probe(key, spread(key));
    return (this.#slots[at + 1] as Key | undefined) ?? key;
  }

  /** Like `find`, but a new key is held from now on. */
  hold<Key>(key: Key): Key {
    if (typeof key !== "object" || key === null) return key;
    const hash = spread(key);
    const at = this.#probe(key, hash);
    const slots = this.#slots;
    if (slots[at] !== undefined) return slots[at + 1] as Key;
    slots[at] = hash;
    slots[at + 1] = key;
    if (++this.#count * 4 > slots.length) this.#resize(slots.length * 2);
    return key;
  }

  /** Like `find`, but the key is held no longer. */
  release<Key>(key: Key): Key {
    if (typeof key !== "object" || key === null) return key;
    let gap = this.#probe(key, spread(key));
    const slots = this.#slots;
    const held = slots[gap + 1] as Key | undefined;
    if (held === undefined) return key;
    // A probe stops at a free slot, so each key that went past this one moves back into it.
    const mask = slots.length - 2;
    for (let at = (gap + 2) & mask; slots[at] !== undefined; at = (at + 2) & mask) {
      const home = (slots[at] as number) & mask;
      if (((at - home) & mask) < ((at - gap) & mask)) continue;
      slots[gap] = slots[at];
      slots[gap + 1] = slots[at + 1];
      gap = at;
    }
    slots[gap] = slots[gap + 1] = undefined;
    if (--this.#count * 32 < slots.length && slots.length > 2 * FIRST_CAPACITY)
      this.#resize(slots.length / 2);
    return held;
  }

  #resize(length: number): void {
    const old = this.#slots;
    const slots = new Array<unknown>(length).fill(undefined);
    const mask = length - 2;
    for (let from = 0; from < old.length; from += 2) {
      const hash = old[from] as number | undefined;
      if (hash === undefined) continue;
      let at = hash & mask;
      while (slots[at] !== undefined) at = (at + 2) & mask;
      slots[at] = hash;
      slots[at + 1] = old[from + 1];
    }
    this.#slots = slots;
  }
}
