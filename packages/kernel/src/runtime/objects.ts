import { BRAND } from "./symbols";

/** Any class, abstract ones included. */
export type Class<Instance = object> = abstract new (...args: never) => Instance;

/** An object read or written by key: an instance, or a constructor's named arguments. */
export type Members = Record<PropertyKey, unknown>;

/** The instance inside field and plugin callbacks. A class cannot be named in its own `extends` clause. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Self = any;

/** One item or a list of them. Lists may nest, and `undefined` entries are skipped. */
export type Many<Item> = Item | undefined | readonly Many<Item>[];

export function listOf<Item>(many: Many<Item>): Item[] {
  if (Array.isArray(many)) return (many as Many<Item>[]).flatMap(listOf);
  return many === undefined ? [] : [many as Item];
}

export function isFunction(value: unknown): value is (...args: unknown[]) => unknown {
  return typeof value === "function";
}

/** An object that is not an array: something whose keys can be names. */
export function isRecord(value: unknown): value is Members {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function brandOf(value: unknown): unknown {
  return (value as Members | null | undefined)?.[BRAND];
}

/** The built-in kind of an object, such as `"Map"`. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether a value is an object literal, from any realm, or an object with no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isRecord(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype as object, "isPrototypeOf"))
  );
}

/** Shows what `Object.prototype` has, and is quicker to ask. */
const BLANK: Members = {};

/** Reads a key of outside data. What `Object.prototype` supplies, by birth or by pollution, is absent. */
export function readInput(data: object, key: string): unknown {
  const value = (data as Members)[key];
  return value === undefined || BLANK[key] === undefined || Object.hasOwn(data, key) ? value : undefined;
}

/** Sets a property that spread, `Object.keys` and deep equality do not see. */
export function defineHidden(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}
