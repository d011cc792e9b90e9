import { isPlainObject, tagOf, type RuntimeType } from "@attrs/kernel";
import type { Check } from "./walk";

/** Checks an array's items with `items[0]`, or a tuple's with one check each. */
export function arrayCheck(type: RuntimeType, items: readonly Check[], isTuple: boolean): Check {
  return (value, depth, walk) => {
    if (!Array.isArray(value) || (isTuple && value.length !== items.length))
      return { kind: "type", type, value };
    for (let index = 0; index < value.length; index++) {
      const inner = items[isTuple ? index : 0]!(value[index], depth + 1, walk);
      if (inner) return { kind: "item", index, inner };
    }
    return undefined;
  };
}

export function setCheck(type: RuntimeType, item: Check): Check {
  return (value, depth, walk) => {
    if (!(value instanceof Set) && tagOf(value) !== "Set") return { kind: "type", type, value };
    let index = 0;
    for (const member of value as Set<unknown>) {
      const inner = item(member, depth + 1, walk);
      if (inner) return { kind: "item", index, inner };
      index++;
    }
    return undefined;
  };
}

export function mapCheck(type: RuntimeType, keys: Check, values: Check): Check {
  return (value, depth, walk) => {
    if (!(value instanceof Map) && tagOf(value) !== "Map") return { kind: "type", type, value };
    let index = 0;
    for (const [key, member] of value as Map<unknown, unknown>) {
      const ofKey = keys(key, depth + 1, walk);
      const inner = ofKey ?? values(member, depth + 1, walk);
      if (inner) return { kind: ofKey ? "key" : "entry", index, key, inner };
      index++;
    }
    return undefined;
  };
}

export function recordCheck(type: RuntimeType, values: Check): Check {
  return (value, depth, walk) => {
    if (!isPlainObject(value)) return { kind: "type", type, value };
    let index = 0;
    for (const key of Object.keys(value)) {
      const inner = values(value[key], depth + 1, walk);
      if (inner) return { kind: "entry", index, key, inner };
      index++;
    }
    return undefined;
  };
}
