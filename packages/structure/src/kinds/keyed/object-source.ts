import type { Writer } from "@attrs/kernel";
import { put } from "../../model/data";

/** A key, an expression for its value, and whether that may be `undefined`, which leaves the key out. */
export type Entry = readonly [key: string, value: string, mayBeAbsent: boolean];

/** Writes statements that make a plain object, `result`. */
export function writeObject(w: Writer, entries: readonly Entry[]): string {
  // The keys up to the first that may be left out go into the literal, which is the fastest way to make them.
  const gap = entries.findIndex(([key, , mayBeAbsent]) => mayBeAbsent || key === "__proto__");
  const sure = gap < 0 ? entries : entries.slice(0, gap);
  const stores = entries.slice(sure.length).map(([key, value]) => {
    const store =
      key in Object.prototype
        ? `${w.bind(put)}(result, ${w.quote(key)}, ${value})`
        : `${w.member("result", key)} = ${value}`;
    return `if (${value} !== undefined) ${store};`;
  });
  return `const result = { ${sure.map(([key, value]) => `${w.quote(key)}: ${value}`).join(", ")} };
${stores.join("\n")}`;
}
