import { deepHash } from "@attrs/compare";

/**
 * A 32-bit integer on which equal values agree. It differs from one process to the next, so never store it.
 * An object's own `hashCode` is used; one that has `equals` but no `hashCode` hashes to a constant.
 *
 * @throws LimitError if the value is cyclic, or nested more than 1,000 levels deep.
 */
export function hashOf(value: unknown): number {
  return deepHash(value);
}
