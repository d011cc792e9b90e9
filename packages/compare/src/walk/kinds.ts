import { isPlainObject, tagOf } from "@attrs/kernel";

/** An object as the walks probe it. */
export interface Probed {
  readonly equals?: unknown;
  readonly hashCode?: unknown;
  readonly compareTo?: unknown;
}

/** How an object is compared, and so how it must be hashed. Objects of two kinds are never equal. */
export type Kind =
  "custom" | "array" | "typed" | "bytes" | "plain" | "Map" | "Set" | "Date" | "RegExp" | "text" | "identity";

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function kindOf(value: Probed): Kind {
  // Node's Buffer has an `equals`, which throws for anything but bytes.
  if (typeof value.equals === "function" && !ArrayBuffer.isView(value)) return "custom";
  if (Array.isArray(value)) return "array";
  // `instanceof` is quick, and the tag catches what comes from another realm.
  if (value instanceof Date) return "Date";
  if (isPlainObject(value)) return "plain";
  if (value instanceof Map) return "Map";
  if (value instanceof Set) return "Set";
  const tag = tagOf(value);
  switch (tag) {
    case "Map":
    case "Set":
    case "Date":
    case "RegExp":
      return tag;
    case "ArrayBuffer":
    case "SharedArrayBuffer":
    case "DataView":
      return "bytes";
    case "URL":
    case "URLSearchParams":
    case "Intl.Locale":
    case "Temporal.Duration":
      return "text";
    default:
      return ArrayBuffer.isView(value) ? "typed" : "identity";
  }
}

/** The whole value of an object of the kind `"text"`. */
export function textOf(value: { toString(): string }): string {
  return value.toString();
}

/** The contents of an object of the kind `"bytes"`. */
export function bytesOf(value: object): Uint8Array {
  // A buffer that was transferred away has no length, and refuses a view.
  const { byteLength } = ArrayBuffer.isView(value) ? value.buffer : (value as ArrayBuffer);
  if (byteLength === 0) return new Uint8Array();
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);
}
