import { order, readKey } from "@attrs/compare";
import type { ClassBuilder, Field } from "@attrs/kernel";
import { firstDifference, hasRelations, holds, operators, type Relation } from "../python/relations";

type CompareTo = (this: object, other: unknown) => number;

/** The two members that decide between two instances, if they have methods such as `lt` to say how. */
function selfOrderedPair(
  self: object,
  other: unknown,
  fields: readonly Field[],
): [unknown, unknown] | undefined {
  if (Object.getPrototypeOf(other ?? 0) !== Object.getPrototypeOf(self)) return undefined;
  const keysOf = (instance: object): unknown[] => fields.map((field) => readKey(instance, field, "order"));
  const pair = firstDifference(keysOf(self), keysOf(other as object));
  const isPresent = pair[0] !== undefined && pair[1] !== undefined;
  return isPresent && pair.some(hasRelations) ? pair : undefined;
}

/** Emits the modern `order()`, but lets the first members that differ answer for themselves, as Python does. */
export function emitOrdering(cls: ClassBuilder): void {
  const fields = cls.fields.filter((field) => field.order);
  const method: ClassBuilder["method"] = (name, closure, options) => {
    if (name === "compareTo") {
      cls.method(name, function compareTo(this: object, other: unknown) {
        const pair = selfOrderedPair(this, other, fields);
        if (!pair) return (closure as CompareTo).call(this, other);
        return holds("lt", ...pair) ? -1 : holds("gt", ...pair) ? 1 : 0;
      });
    } else if (Object.hasOwn(operators, name)) {
      cls.method(name, function (this: object, other: unknown) {
        const pair = selfOrderedPair(this, other, fields);
        return pair ? holds(name as Relation, ...pair) : (closure as CompareTo).call(this, other);
      });
    } else cls.method(name, closure, options);
  };
  order().emitMethods!({ ...cls, isError: false, method });
}
