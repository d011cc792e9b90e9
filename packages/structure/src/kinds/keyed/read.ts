import { suggest } from "@attrs/kernel";
import { Failure, fault, gatherEntry } from "../../model/failure";
import { itemIn, keysBeside, keysIn } from "../../model/keys";
import type { Members, Slot } from "../../model/nodes";
import type { KeyedNode } from "./node";
import type { SlotReader } from "./slot-reader";

/** What both forms of a keyed node's reader need. */
export interface Plan<Kind extends KeyedNode = KeyedNode> {
  readonly node: Kind;
  /** By slot. */
  readonly readers: readonly SlotReader[];
  /** Makes the whole from each slot's value, failure or `undefined`, or reports why it cannot be made. */
  readonly finish: (data: Members, values: unknown[], depth: number) => unknown;
}

/** The keys that should not be there. */
export function findExtraKeys({ options, places, rest }: KeyedNode, data: Members): Failure | undefined {
  if (!options.forbidExtraKeys || rest) return undefined;
  const known = places.map(({ key }) => key);
  let failure: Failure | undefined;
  for (const key of keysBeside(data, places)) {
    const hint = suggest(key, known).slice(suggest(key, []).length);
    failure = gatherEntry(failure, fault("unknownKey", `is not a known key${hint}`), key);
    if (failure.isFinal) break;
  }
  return failure;
}

function findRepeatedKey(data: Members, slot: Slot): Failure | undefined {
  const [, second] = keysIn(data, slot);
  if (second === undefined) return undefined;
  return fault("repeatedKey", "is given twice", `the data also has ${JSON.stringify(second.slice(0, 80))}`);
}

/** Reads what data holds for a slot. It gives `undefined` if that is nothing. */
export function readSlot({ slot, read }: SlotReader, data: Members, depth: number): unknown {
  const item = itemIn(data, slot);
  if (item === undefined) return item;
  return (slot.looseKeys && findRepeatedKey(data, slot)) ?? read(item, depth + 1);
}

/** Reads the slots that `values` does not cover yet, and finishes. */
export function resume({ readers, finish }: Plan, data: Members, values: unknown[], depth: number): unknown {
  let value = values.at(-1);
  for (let index = values.length; index < readers.length; index++) {
    // Going on would walk a cycle once for each field that leads into it.
    if (value instanceof Failure && value.isFinal) {
      return finish(data, [...values, ...readers.slice(index).map(() => new Failure([]))], depth);
    }
    const reader = readers[index]!;
    value = readSlot(reader, data, depth);
    if (value === undefined && reader.fill) value = reader.fill(depth + 1);
    values.push(value);
  }
  return finish(data, values, depth);
}
