import { compare, eq, equals, order } from "@attrs/compare";
import { frozen, t } from "@attrs/kernel";
import { same } from "./check.ts";

export const ordered = [eq(), order()] as const;
export class Version extends frozen({ parts: t.array(Number) }, { plugins: ordered }) {}

const [one, two] = [new Version({ parts: [1, 9] }), new Version({ parts: [1, 10] })];
same([one.equals(new Version({ parts: [1, 9] })), one.equals(two), one.lt(two)], [true, false, true]);
same([two, one].sort(compare), [one, two]);
same(equals(new Map([[one, new Set([NaN])]]), new Map([[one, new Set([NaN])]])), true);
console.log("compare");
