import { isPlainObject, readInput, tagOf, type RuntimeType } from "@attrs/kernel";
import { container, isOutward, type Check, type Part } from "./inspection";

type Members = Record<string, unknown>;

export const isSet = (value: unknown): boolean => value instanceof Set || tagOf(value) === "Set";

export const isMap = (value: unknown): boolean => value instanceof Map || tagOf(value) === "Map";

/** Checks each item of an array or Set with the one check given, or those of a tuple with one check each. */
export function itemsCheck(type: RuntimeType, isOfKind: (value: unknown) => boolean, checks: Check[]): Check {
  const only = checks.length === 1 ? checks[0] : undefined;
  return container<Iterable<unknown>>(type, isOfKind, (value, depth, run) => {
    const items = Array.isArray(value) ? (value as unknown[]) : [...value];
    let parts: Part[] | undefined;
    for (let index = 0; index < items.length; index++) {
      const mismatch = (only ?? checks[index]!)(items[index], depth, run);
      if (mismatch && (parts ??= []).push({ kind: "item", key: index, index, mismatch }) >= run.max) break;
    }
    return parts && { type, value, parts };
  });
}

export function mapCheck(type: RuntimeType, keys: Check, values: Check): Check {
  return container<Map<unknown, unknown>>(type, isMap, (value, depth, run) => {
    let parts: Part[] | undefined;
    let index = 0;
    for (const [key, member] of value) {
      const ofKey = keys(key, depth, run);
      const mismatch = ofKey ?? values(member, depth, run);
      if (mismatch && (parts ??= []).push({ kind: ofKey ? "key" : "entry", key, index, mismatch }) >= run.max)
        break;
      index++;
    }
    return parts && { type, value, parts };
  });
}

/** An object's keys are all text, so one that spells a number may stand for either. */
function textOrNumber(check: Check): Check<string> {
  return (key, depth, run) => {
    const asText = check(key, depth, run);
    if (!asText || String(+key) !== key || key === "NaN") return asText;
    const asNumber = check(+key, depth, run);
    return asNumber && isOutward(asNumber) ? asText : asNumber;
  };
}

export function recordCheck(type: RuntimeType, keyCheck: Check | undefined, values: Check): Check {
  const keys = keyCheck && textOrNumber(keyCheck);
  return container<Members>(type, isPlainObject, (value, depth, run) => {
    let parts: Part[] | undefined;
    let index = 0;
    for (const key of Object.keys(value)) {
      const ofKey = keys?.(key, depth, run);
      const mismatch = ofKey ?? values(value[key], depth, run);
      if (mismatch && (parts ??= []).push({ kind: ofKey ? "key" : "entry", key, index, mismatch }) >= run.max)
        break;
      index++;
    }
    return parts && { type, value, parts };
  });
}

/** Like the compiler, this lets an object have more keys than its type names. */
export function objectCheck(type: RuntimeType, keys: readonly string[], checks: Check[]): Check {
  return container<Members>(type, isPlainObject, (value, depth, run) => {
    let parts: Part[] | undefined;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!;
      const mismatch = checks[index]!(readInput(value, key), depth, run);
      if (mismatch && (parts ??= []).push({ kind: "member", key, index, mismatch }) >= run.max) break;
    }
    return parts && { type, value, parts };
  });
}
