import { readInput } from "@attrs/kernel";
import { isBigIntText, isDate, isKeyed, isMap, isSet, parseDate } from "./data";
import type { Node } from "./nodes";
import { isRequired } from "./required";

/** How many levels are looked at to tell arrays apart. A bound keeps the whole walk linear. */
export const LOOK_AHEAD = 3;

/** Whether only running a user's code can tell if a member takes some data. */
export function isOpaque(node: Node): boolean {
  return node.kind === "registered" || node.kind === "schema" || node.kind === "unknown";
}

/** Whether data has a type's outline, as far as `reach` levels down. It runs none of the user's code. */
export function resembles(node: Node, data: unknown, reach: number): boolean {
  if (!reach || isOpaque(node)) return true;
  if (node.context.coerce && typeof data === "string" && !("item" in node || "items" in node)) {
    return node.kind !== "class";
  }
  const fits = (part: Node, item: unknown): boolean => resembles(part, item, reach - 1);
  switch (node.kind) {
    case "union": {
      if (node.spellings.has(data)) return true;
      return node.members.some((member) => resembles(member, data, reach));
    }
    case "array":
    case "set":
      if (!Array.isArray(data)) return node.kind === "set" && isSet(data);
      return data.findIndex((item) => !fits(node.item, item)) < 0;
    case "tuple":
      return (
        Array.isArray(data) &&
        data.length === node.items.length &&
        node.items.every((part, index) => fits(part, data[index]))
      );
    case "map": {
      const isEntry = (pair: unknown): boolean =>
        Array.isArray(pair) && pair.length === 2 && fits(node.key, pair[0]) && fits(node.item, pair[1]);
      return Array.isArray(data)
        ? data.findIndex((pair) => !isEntry(pair)) < 0
        : isMap(data) || isKeyed(data);
    }
    case "record":
      return (
        isKeyed(data) && Object.values(data).every((item) => item === undefined || fits(node.item, item))
      );
    case "class":
      if (data instanceof node.Class) return true;
      return (
        isKeyed(data) &&
        node.slots.every(({ field, key, node: part }) => {
          const item = readInput(data, key);
          return item === undefined ? !isRequired(node, field) : !!field.converter || fits(part, item);
        })
      );
    case "foreign":
      return data instanceof node.Class;
    case "date":
      return typeof data === "string" ? !!parseDate(data) : isDate(data);
    case "bigint":
      return typeof data === "string" ? isBigIntText(data) : typeof data === "bigint";
    default:
      return typeof data === node.kind;
  }
}
