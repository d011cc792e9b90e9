import { refuse } from "./refuse";
import { tidy } from "./text";

/** Converts true/false, t/f, yes/no, y/n, on/off and 1/0, in any letter case. Anything else is an error. */
export function toBool(value: string | number | bigint | boolean): boolean {
  if (typeof value === "boolean") return value;
  const isScalar = typeof value === "string" || typeof value === "number" || typeof value === "bigint";
  const word = isScalar ? tidy(String(value)) : "";
  if (/^(?:true|t|yes|y|on|1)$/i.test(word)) return true;
  if (/^(?:false|f|no|n|off|0)$/i.test(word)) return false;
  return refuse(value, "must be true or false, yes or no, on or off, or 1 or 0");
}
