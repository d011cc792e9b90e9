import type { Class } from "@attrs/kernel";
import { bytesForm } from "./bytes";
import { temporalForm } from "./temporal";
import type { TextForm } from "./text-form";
import { urlForm } from "./url";

/** The built-in wire form of a class that has one. */
export function textFormOf(Class: Class): TextForm | undefined {
  const prototype = Class.prototype as object;
  if (Class === Uint8Array || prototype instanceof Uint8Array) return bytesForm(Class);
  // An inherited tag does not count: nothing says how a subclass is built from text.
  const tag: unknown = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
  if (tag === "URL" || Class === (globalThis as { URL?: unknown }).URL) return urlForm(Class);
  return typeof tag === "string" ? temporalForm(Class, tag) : undefined;
}
