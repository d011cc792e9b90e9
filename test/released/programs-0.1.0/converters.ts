import { autoConvert, optional, toDate, toInt } from "@attrs/converters";
import { field, frozen } from "@attrs/kernel";
import { same, thrownBy } from "./check.ts";

export const maybeInt = optional(toInt);
export const automatic = autoConvert();
export class Settings extends frozen(
  { port: field(Number, { converter: toInt }), debug: Boolean },
  { plugins: [automatic] },
) {}

same(new Settings({ port: "+80", debug: " Yes " }), { port: 80, debug: true });
same(toDate("2024-02-29 12:00Z"), "2024-02-29T12:00:00.000Z");
same(thrownBy(() => new Settings({ port: "12abc", debug: true })).name, "ValidationError");
console.log("converters");
