import { eq } from "@attrs/compare";
import { hash, HashMap, HashSet } from "@attrs/hash";
import { frozen } from "@attrs/kernel";
import { same } from "./check.ts";

export class Cell extends frozen(
  { row: Number, column: String },
  { plugins: [eq(), hash({ cache: true })] },
) {}

const cell = (row: number) => new Cell({ row, column: "A" });
export const sheet = new HashMap([[cell(1), "first"]]);
export const visited = new HashSet([cell(1), cell(2), cell(1)]);
export const entries = sheet.entries();
same([sheet.get(cell(1)), sheet.has(cell(2)), visited.size], ["first", false, 2]);
same(cell(0).hashCode(), cell(-0).hashCode());
console.log("hash");
