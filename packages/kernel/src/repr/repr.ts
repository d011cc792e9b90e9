import { MAX_DEPTH } from "../errors/errors";
import type { Field } from "../fields/field-types";
import { className, definitionOf } from "../runtime/definitions";
import { isFunction, isPlainObject, tagOf, type Members } from "../runtime/objects";
import { shared } from "../runtime/shared";
import { INSPECT, NOTHING } from "../runtime/symbols";

// Module state, so that a cycle is still seen when it passes through a user's toString or formatter.
const open = new Set<unknown>();
const speaking = new Set<unknown>();
/** How many more values may be printed. It keeps `brief` cheap on a huge value. */
let room = Infinity;

/** Prints a value that is `depth` objects down, in a way of its own or by calling `usual`. */
export type Printer = (value: unknown, depth: number, usual: () => string) => string;

let printer: Printer | undefined;

function within(set: Set<unknown>, value: unknown, print: () => string): string {
  if (set.has(value) || open.size + speaking.size >= MAX_DEPTH) return "...";
  set.add(value);
  try {
    return print();
  } catch {
    // A formatter or getter that meets a half-built instance must not hide the error being reported.
    return "<unprintable>";
  } finally {
    set.delete(value);
  }
}

function list<Item>(items: Iterable<Item>, print: (item: Item) => string = show, separator = ", "): string {
  const parts = [];
  for (const item of items) {
    parts.push(room > 0 ? print(item) : "...");
    if (room <= 0 && parts.at(-1) === "...") break;
  }
  return parts.join(separator);
}

function showField(instance: Members, field: Field): string {
  const value = instance[field.name];
  const isUnset = !(field.name in instance) || (value === undefined && !field.init && !field.hasDefault);
  if (isUnset) return show(NOTHING);
  const format = field.repr;
  return isFunction(format) && value !== undefined ? within(speaking, {}, () => format(value)) : show(value);
}

/** The visible fields of an instance: `x=1, y=2`. */
export function showFields(instance: object, separator?: string): string {
  const visible = definitionOf(instance)!.fields.filter((field) => field.repr);
  return list(visible, (field) => `${field.name}=${showField(instance as Members, field)}`, separator);
}

type Hook = (depth: number, options: object, print: (value: unknown) => string) => unknown;

/** What a value tells `console.log` to print for it. It may be keeping a secret. */
function told(value: Members): string | undefined {
  const stead = (value[INSPECT] as Hook | undefined)?.(2, { stylize: String }, repr) ?? value;
  return stead === value ? undefined : typeof stead === "string" ? stead : show(stead);
}

function showObject(value: Members): string {
  const definition = definitionOf(value);
  const tag = tagOf(value);
  if (definition) return `${className(value)}(${definition.options.repr ? showFields(value) : "..."})`;
  if (Array.isArray(value)) return `[${list(value)}]`;
  if (tag === "Date") return `Date(${(value as unknown as Date).toJSON() ?? "invalid"})`;
  if (tag === "Map") {
    return `Map {${list(value as unknown as Map<unknown, unknown>, ([k, v]) => `${show(k)} => ${show(v)}`)}}`;
  }
  if (tag === "Set") return `Set {${list(value as unknown as Set<unknown>)}}`;
  if (ArrayBuffer.isView(value) && tag !== "DataView")
    return `${tag} [${list(value as unknown as unknown[])}]`;
  const isPlain = isPlainObject(value);
  if (!isPlain && speaksForItself(value)) return String(value);
  const entry = (key: string): string => `${/^[\w$]+$/.test(key) ? key : show(key)}: ${show(value[key])}`;
  return told(value) ?? `${isPlain ? "" : className(value) + " "}{${list(Object.keys(value), entry)}}`;
}

/** Whether someone wrote a `toString` for the object. */
export function speaksForItself({ toString }: Members): boolean {
  return isFunction(toString) && toString !== Object.prototype.toString && !shared().generated.has(toString);
}

function show(value: unknown, way?: "root" | "usual"): string {
  if (printer && !way) return printer(value, open.size, () => show(value, "usual"));
  room--;
  if (typeof value === "string") return JSON.stringify(room < Infinity ? value.slice(0, 100) : value);
  if (typeof value === "bigint") return `${value}n`;
  if (isFunction(value))
    return within(speaking, value, () => told(value as never) ?? `[Function ${value.name}]`);
  if (value === NOTHING) return "NOTHING";
  if (Object(value) !== value) return Object.is(value, -0) ? "-0" : String(value);
  // At the root the fields are shown even so, which lets a user's toString call repr(this).
  const definition = definitionOf(value);
  const defers =
    definition &&
    !(way === "root" && definition.options.repr) &&
    !definition.isError &&
    !speaking.has(value) &&
    !open.has(value) &&
    speaksForItself(value as Members);
  return defers
    ? within(speaking, value, () => String(value))
    : within(open, value, () => showObject(value as Members));
}

/** Prints any value for a programmer: `User(name="Ada", tags=[])`. Cycles show as `...`. It never throws. */
export function repr(value: unknown): string {
  return show(value, "root");
}

/** The visible fields of an instance, with every value in them printed by `print`. They are at depth 1. */
export function showFieldsBy(print: Printer, instance: object, separator?: string): string {
  const outer = printer;
  const { size } = open;
  printer = (value, depth, usual) => print(value, depth - size, usual);
  const text = within(open, instance, () => showFields(instance, separator));
  printer = outer;
  return text;
}

/** Like {@link repr}, cut to 80 characters and quick on a huge value: for error messages. */
export function brief(value: unknown, format: (value: unknown) => string = repr): string {
  const before = room;
  room = 30;
  const text = within(speaking, {}, () => String(format(value)));
  room = before;
  return text.length > 80 ? text.slice(0, 77) + "..." : text;
}
