import { brief } from "@attrs/kernel";
import { KeyIndex } from "./key-index";

/**
 * A `Map` whose keys are matched by `equals` and `hashOf`. It keeps the first of several equal keys.
 * A key must not change while the map holds it.
 */
export class HashMap<Key, Value> extends Map<Key, Value> {
  #index = new KeyIndex();

  /** Gathers items into lists, by the key that `keyOf` gives each. */
  static groupBy<Key, Item>(
    items: Iterable<Item>,
    keyOf: (item: Item, index: number) => Key,
  ): HashMap<Key, Item[]> {
    const groups = new HashMap<Key, Item[]>();
    let index = 0;
    for (const item of items) groups.getOrInsertComputed(keyOf(item, index++), () => []).push(item);
    return groups;
  }

  constructor(entries?: Iterable<readonly [Key, Value]> | null) {
    super();
    for (const entry of entries ?? []) {
      if (Object(entry) !== entry)
        throw new TypeError(`HashMap takes [key, value] pairs (got ${brief(entry)})`);
      this.set(entry[0], entry[1]);
    }
  }

  override get(key: Key): Value | undefined {
    return super.get(this.#index.find(key));
  }

  override has(key: Key): boolean {
    return super.has(this.#index.find(key));
  }

  override set(key: Key, value: Value): this {
    return super.set(this.#index.hold(key), value);
  }

  override delete(key: Key): boolean {
    return super.delete(this.#index.release(key));
  }

  override clear(): void {
    this.#index = new KeyIndex();
    super.clear();
  }

  /** The value for `key`, which is first set to `value` if there is none. */
  getOrInsert(key: Key, value: Value): Value {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value for `key`, which is first set to the result of `compute` if there is none. */
  getOrInsertComputed(key: Key, compute: (key: Key) => Value): Value {
    const found = this.get(key);
    if (found !== undefined || this.has(key)) return found as Value;
    const value = compute(key);
    this.set(key, value);
    return value;
  }
}
