import { MAX_DEPTH } from "@attrs/kernel";
import { put } from "../../model/data";
import { Failure, fault, gatherEntry, tooDeep } from "../../model/failure";
import { blame, keysIn } from "../../model/keys";
import type { Members, Slot } from "../../model/nodes";
import type { KeyedNode } from "./node";
import { isQuick, NOT_QUICK, quickFor, type Quick } from "./quick";

/** Writes one field of a value. `undefined` leaves the key out, which a reader takes for the default. */
export type SlotWriter = (self: Members, depth: number) => unknown;

/** A key and its value, which `t.tagged` has written ahead of a member's own. */
export type Tag = readonly [key: string, value: string];

/** What both forms of a keyed node's writer need. */
export interface WritePlan {
  readonly node: KeyedNode;
  /** By written slot. */
  readonly writers: readonly SlotWriter[];
  readonly tag: Tag | undefined;
  /** By written slot: the primitive that can be copied across with a plain assignment. */
  readonly quick: readonly Quick[];
}

export function planWriting(
  node: KeyedNode,
  writers: readonly SlotWriter[],
  tag: Tag | undefined,
): WritePlan {
  const quick = node.written.map((slot) => {
    const { name, hasDefault } = slot.field;
    const isSpecial = slot.key in Object.prototype || (hasDefault && node.options.omitDefaults);
    // A plain object may inherit the name, where an instance always has it.
    return isSpecial || !node.Class || name in Object.prototype ? NOT_QUICK : quickFor(slot);
  });
  return { node, writers, tag, quick };
}

/** Puts a flattened field's keys into its owner's data. One that another field would read adds to `earlier`. */
function merge(
  { places }: KeyedNode,
  slot: Slot,
  item: Members,
  data: Members,
  earlier: Failure | undefined,
): Failure | undefined {
  const own = slot.node.places ?? [];
  const others = places.filter((place) => !own.some(({ field }) => field === place.field));
  const whole = { ...data, ...item };
  let failure: Failure | undefined;
  for (const key of Object.keys(item)) {
    const owner = others.find((place) => keysIn(whole, place).includes(key));
    if (owner || Object.hasOwn(data, key)) {
      const message = `would be read back as ${owner ? `the field ${owner.field.name}` : "another field"}`;
      failure = gatherEntry(failure, fault("unwritable", message), key);
    } else put(data, key, item[key]);
  }
  return failure ? blame(earlier, failure, slot) : earlier;
}

/** Writes the slots from index `start` on, or adds their failures to the one given. */
export function writeSlots(
  { node, writers, tag, quick }: WritePlan,
  self: Members,
  depth: number,
  start = 0,
  failure?: Failure,
): Members | Failure {
  if (depth >= MAX_DEPTH) return tooDeep();
  const data: Members = {};
  if (tag) put(data, tag[0], tag[1]);
  let rest: Members | undefined;
  for (let index = start; index < writers.length && !failure?.isFinal; index++) {
    const slot = node.written[index]!;
    const value = quick[index] === NOT_QUICK ? undefined : self[slot.field.name];
    if (isQuick(quick[index]!, value)) {
      data[slot.key] = value;
      continue;
    }
    const item = writers[index]!(self, depth + 1);
    if (item instanceof Failure) failure = blame(failure, item, slot);
    else if (item === undefined) continue;
    else if (!slot.take) put(data, slot.key, item);
    // The other keys come last, once it is known which keys the fields have taken.
    else if (slot === node.rest) rest = item as Members;
    else failure = merge(node, slot, item as Members, data, failure);
  }
  return (rest ? merge(node, node.rest!, rest, data, failure) : failure) ?? data;
}
