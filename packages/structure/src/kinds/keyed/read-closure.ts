// A keyed node's reader for valid plain objects, as a closure. read-source.ts writes the same as code.

import { MAX_DEPTH } from "@attrs/kernel";
import { Failure } from "../../model/failure";
import { itemIn } from "../../model/keys";
import type { Members, Walk } from "../../model/nodes";
import { lacksDefault } from "./absence";
import { isQuick, quickFor, type Quick } from "./quick";
import { resume, type Plan } from "./read";

/** How many keys that no field has may stand among the expected ones, as a tag does, before looking is quicker. */
const MAX_STRANGERS = 2;

/** Stands for the key of a flattened field, which has none. */
const NO_KEY = /* @__PURE__ */ Symbol();

/**
 * Takes the items that data has under `keys`, for as long as they come in that order, and says how many at the front
 * need no reader. Inside a for-in an item costs nothing to read, where a look-up by name is slow.
 */
function takeInOrder(
  data: Members,
  keys: readonly PropertyKey[],
  quick: readonly Quick[],
  items: unknown[],
): number {
  let taken = 0;
  let finished = 0;
  let strangers = 0;
  for (const key in data) {
    if (taken < keys.length && key === keys[taken] && Object.prototype.hasOwnProperty.call(data, key)) {
      const item = data[key];
      if (finished === taken && isQuick(quick[taken]!, item)) finished++;
      items[taken++] = item;
    } else if (++strangers > MAX_STRANGERS) break;
  }
  return finished;
}

/**
 * @param otherwise - Takes all but plain objects.
 * @param make - Like the plan's `finish`, for values of which none is missing or a failure.
 */
export function plainReader(plan: Plan, otherwise: Walk, make: Plan["finish"]): Walk {
  const { readers } = plan;
  const keys = readers.map(({ slot }) => slot.keys[0] ?? NO_KEY);
  const quick = readers.map(({ slot }) => quickFor(slot));
  return (input, depth) => {
    const data = input as Members;
    if (data?.constructor !== Object || depth >= MAX_DEPTH) return otherwise(data, depth);
    const values = new Array<unknown>(readers.length);
    for (let index = takeInOrder(data, keys, quick, values); index < readers.length; index++) {
      const { slot, read, fill } = readers[index]!;
      let value = values[index];
      if (value === undefined) value = itemIn(data, slot);
      if (value !== undefined && !isQuick(quick[index]!, value)) value = read(value, depth + 1);
      if (value === undefined && fill) value = fill(depth + 1);
      if (value === undefined ? lacksDefault(slot.field) : value instanceof Failure) {
        return resume(plan, data, [...values.slice(0, index), value], depth);
      }
      values[index] = value;
    }
    return make(data, values, depth);
  };
}
