import { field, frozen, t } from "@attrs/kernel";
import { and, checkTypes, deepIterable, ge, le, matches, oneOf, optional } from "@attrs/validators";
import { same, thrownBy } from "./check.ts";

export const percent = and(ge(0), le(100));
export const words = deepIterable(matches(/[a-z]+/));
export const size = optional(oneOf(["s", "m"]));
export class Score extends frozen(
  { value: field(Number, { validator: percent }), tags: field(t.array(String), { validator: words }) },
  { name: "Score", plugins: [checkTypes()] },
) {}

same(new Score({ value: 5, tags: ["a"] }), { value: 5, tags: ["a"] });
same(thrownBy(() => new Score({ value: -1, tags: [] })).message, "Score.value must be >= 0 (got -1)");
same(thrownBy(() => new Score({ value: 1, tags: ["A"] })).name, "ValidationError");
// @ts-expect-error the types refuse it too
same(thrownBy(() => new Score({ value: "1", tags: [] })).name, "ValidationError");
console.log("validators");
