import { readInput } from "@attrs/kernel";
import { conceal, gather, missing, type Failure } from "./failure";
import type { Members, Node, Slot } from "./nodes";

// Finding a slot's key in the data.

/** What is left of a key once its case, spaces, `_` and `-` are gone. A byte order mark counts as a space. */
export function loosen(key: string): string {
  return key.replace(/[\s_-]/g, "").toLowerCase();
}

/** The slot of a node that reads a key, whether or not it writes that one. */
export function slotReading({ places }: Node, key: string): Slot | undefined {
  return places?.find(({ keys }) => keys.includes(key));
}

/** The key that data has for a slot, if any. Under `looseKeys` it may have several, which is a fault. */
export function keysIn(data: Members, { keys, looseKeys }: Slot): string[] {
  const exact = keys.find((key) => readInput(data, key) !== undefined);
  const others = looseKeys
    ? Object.keys(data).filter(
        (key) => !keys.includes(key) && looseKeys.includes(loosen(key)) && data[key] !== undefined,
      )
    : [];
  return exact === undefined ? others : [exact, ...others];
}

/** What data holds for a slot. */
export function itemIn(data: Members, slot: Slot): unknown {
  if (slot.take) return slot.take(data);
  if (slot.keys.length === 1 && !slot.looseKeys) return readInput(data, slot.key);
  const [key] = keysIn(data, slot);
  return key === undefined ? key : data[key];
}

/** The keys of some data that belong to none of these slots. */
export function keysBeside(data: Members, slots: readonly Slot[]): string[] {
  const taken = new Set(slots.flatMap((slot) => keysIn(data, slot)));
  return Object.keys(data).filter((key) => !taken.has(key) && data[key] !== undefined);
}

/** Adds a slot's failure to those of its owner, under the key that the data has for it. */
export function gatherSlot(
  whole: Failure | undefined,
  part: Failure,
  slot: Slot,
  data: Members = {},
): Failure {
  const keys = slot.take ? [] : [keysIn(data, slot)[0] ?? slot.key];
  return gather(whole, part, ...keys);
}

/** Like {@link gatherSlot}, for a failure that may show a hidden value. */
export function blame(whole: Failure | undefined, part: Failure, slot: Slot, data?: Members): Failure {
  return gatherSlot(whole, conceal(part, slot.field), slot, data);
}

/** The failure for a slot that data lacks. It points to a key that is merely spelt otherwise. */
export function missingFrom(data: Members, { key }: Slot, places: readonly Slot[]): Failure {
  const near = keysBeside(data, places).find((other) => loosen(other) === loosen(key));
  return missing(near && `the data has ${JSON.stringify(near.slice(0, 80))}, which looseKeys would match`);
}
