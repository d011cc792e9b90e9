import { isDate } from "../../model/data";
import type { Context, Traits } from "../../model/nodes";
import { isBigIntText, parseDate } from "./text";

/** A type whose data is the value itself. */
function primitive(
  kind: string,
  form: "string" | "number" | "boolean",
  wanted: string,
  quickTest: (value: string) => string,
  { coerce }: Context,
): Traits {
  return {
    kind,
    form,
    parts: [],
    takesBlank: form === "string",
    wanted: () => [wanted],
    resembles: (data) => typeof data === form,
    quickTest: (_, value) => quickTest(value),
    isQuickTestFinal: () => form === "string" || !coerce,
  };
}

export const stringNode = (context: Context): Traits =>
  primitive("string", "string", "a string", (value) => `typeof ${value} === "string"`, context);

export const booleanNode = (context: Context): Traits =>
  primitive("boolean", "boolean", "a boolean", (value) => `typeof ${value} === "boolean"`, context);

export const numberNode = (context: Context): Traits =>
  primitive("number", "number", "a number", (value) => `Number.isFinite(${value})`, context);

export const intNode = (context: Context): Traits =>
  primitive("int", "number", "an integer", (value) => `Number.isSafeInteger(${value})`, context);

export const bigintNode = (): Traits => ({
  kind: "bigint",
  form: "bigint",
  parts: [],
  wanted: (side) => [side === "data" ? "a string of digits" : "a bigint"],
  resembles: (data) => (typeof data === "string" ? isBigIntText(data) : typeof data === "bigint"),
});

export const dateNode = (): Traits => ({
  kind: "date",
  form: "date",
  parts: [],
  wanted: (side) => [side === "data" ? 'a timestamp such as "2024-01-31T09:30:00Z"' : "a Date"],
  resembles: (data) => (typeof data === "string" ? !!parseDate(data) : isDate(data)),
});
