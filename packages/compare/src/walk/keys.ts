import type { Field, Writer } from "@attrs/kernel";

/** The field option that holds the key function. Hashing uses that of `eq`. */
export type KeyOption = "eq" | "order";

/** What stands for a field in a comparison: its value, or its key. An absent optional field has no key. */
export function readKey(instance: object, field: Field, option: KeyOption): unknown {
  const value = (instance as Record<string, unknown>)[field.name];
  const key = option === "eq" ? field.eq : field.order;
  return typeof key !== "function" || (value === undefined && field.optional) ? value : key(value);
}

/** The source form of {@link readKey}, for the expression `instance`. */
export function writeKey(w: Writer, instance: string, field: Field, option: KeyOption): string {
  const value = w.member(instance, field.name);
  const key = field[option];
  if (typeof key !== "function") return value;
  const call = `${w.bind(key)}(${value})`;
  return field.optional ? `(${value} === undefined ? undefined : ${call})` : call;
}
