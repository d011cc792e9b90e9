import { brief, checkOptions, DefinitionError, isPlainObject } from "@attrs/kernel";
import type { KeyedNode } from "../kinds/keyed/node";
import type { Job, Slot } from "../model/nodes";
import { flatten } from "./flatten";
import type { WireOptions, Wiring } from "./lookup";

function fail(reason: string): never {
  throw new DefinitionError(`wire() ${reason}`);
}

function checkWire(options: unknown): WireOptions {
  if (!isPlainObject(options)) fail(`takes an object of options (got ${brief(options)})`);
  checkOptions(options, { key: "any", flatten: "boolean", write: "boolean", computed: "boolean" }, fail);
  const { key, flatten, write, computed } = options;
  const keys: unknown[] = key === undefined ? ["unnamed"] : [key].flat();
  if (!keys.length || keys.some((each) => typeof each !== "string" || each === "__proto__")) {
    fail(`takes a string or a list of strings for key, other than "__proto__" (got ${brief(key)})`);
  }
  if (flatten && key !== undefined) fail("cannot have both flatten and a key");
  if (computed && (flatten || write === false)) fail("cannot have computed beside flatten or write: false");
  return Array.isArray(key) ? { ...options, key: Object.freeze([...(key as string[])]) as never } : options;
}

function remove(slots: Slot[], slot: Slot): void {
  slots.splice(slots.indexOf(slot), 1);
}

function adjust(options: WireOptions, slot: Slot, owner: KeyedNode, job: Job): void {
  if (options.computed && slot.field.init) {
    throw new DefinitionError(`${job.where} is computed, so it needs init: false`);
  }
  if (options.computed) remove(owner.slots, slot);
  if (options.write === false) remove(owner.written, slot);
  if (options.flatten) flatten(slot, owner, job);
}

/** Says how a field travels: `field(String, { metadata: wire({ key: "_id" }) })`. */
export function wire<const Options extends WireOptions>(
  options: Options & Record<Exclude<keyof Options, keyof WireOptions>, never>,
): { readonly "attrs.wire": Options } {
  const checked = { ...checkWire(options) };
  const wiring: Wiring = { ...checked, adjust: (slot, owner, job) => adjust(checked, slot, owner, job) };
  return { "attrs.wire": Object.freeze(wiring) as WireOptions as Options };
}
