type Holder<Item> = Record<symbol, Item[] | undefined>;

const locked = {};

/**
 * Where items wait whose class offers no holder. A class's decorators are applied in one unbroken run, members
 * first, so these belong to the next class decorator. The place is common to all copies of this package.
 */
function commonHolder(): object {
  return Object.isExtensible(globalThis) ? globalThis : locked;
}

/** Leaves an item on a holder until the class decorator takes it. */
export function leave<Item>(holder: object | undefined, key: symbol, item: Item): void {
  const place = (holder ?? commonHolder()) as Holder<Item>;
  if (!Object.hasOwn(place, key)) {
    Object.defineProperty(place, key, { value: [], configurable: true });
    // What is still there afterwards came from a class with no class decorator, and no other class may get it.
    if (!holder) void Promise.resolve().then(() => take(undefined, key));
  }
  place[key]!.push(item);
}

/** Removes and returns the items that wait on a holder. */
export function take<Item>(holder: object | undefined, key: symbol): Item[] {
  const place = (holder ?? commonHolder()) as Holder<Item>;
  const items = Object.hasOwn(place, key) ? place[key]! : [];
  delete place[key];
  return items;
}
