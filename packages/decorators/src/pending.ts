// Items wait here between a member's decorator and its class's, on a holder that all copies of this package can see.

type Place<Item> = Record<symbol, Item[] | undefined>;

const standIns = /* @__PURE__ */ new WeakMap<object, object>();

/**
 * Where a holder's items are. Those whose class offers no holder share one list: a class's decorators are applied in
 * one unbroken run, members first, so the latest belong to the next class. A holder that a neighbour froze has a stand-in.
 */
function placeOf<Item>(holder: object = globalThis, key: symbol): Place<Item> {
  if (Object.isExtensible(holder) || Object.hasOwn(holder, key)) return holder as Place<Item>;
  if (!standIns.has(holder)) standIns.set(holder, {});
  return standIns.get(holder) as Place<Item>;
}

/** The items that wait on a holder itself. */
export function waitingOn<Item>(holder: object | undefined, key: symbol): readonly Item[] {
  const place = placeOf<Item>(holder, key);
  return Object.hasOwn(place, key) ? place[key]! : [];
}

/** Leaves an item on a holder until the class decorator takes it. */
export function leave<Item>(holder: object | undefined, key: symbol, item: Item): void {
  const place = placeOf<Item>(holder, key);
  if (!Object.hasOwn(place, key)) {
    Object.defineProperty(place, key, { value: [], configurable: true });
    // What is still there afterwards came from a class with no class decorator, and no other class may get it.
    if (!holder) void Promise.resolve().then(() => take(undefined, key));
  }
  place[key]!.push(item);
}

/** Removes and returns the items that wait on a holder, from the index `start` on. */
export function take<Item>(holder: object | undefined, key: symbol, start = 0): Item[] {
  const items = (waitingOn(holder, key) as Item[]).splice(start);
  if (!start) Reflect.deleteProperty(placeOf(holder, key), key);
  return items;
}
