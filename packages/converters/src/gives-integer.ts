import type { Converter } from "@attrs/kernel";

const INTEGER = /* @__PURE__ */ Symbol.for("attrs.converters.integer");

/** The mark is enumerable, so that the kernel's `withContext` and `unwrapped` copy it. */
export function markAsInteger<Convert extends Converter>(converter: Convert): Convert {
  return Object.assign(converter, { [INTEGER]: true });
}

/**
 * Whether every number that a converter gives is a safe integer: true of `toInt`, from any copy of this
 * package, and of an `optional` or a `pipe` that ends in it. For tools that describe fields, as `jsonSchema` does.
 */
export function givesInteger(converter: Converter | undefined): boolean {
  return typeof converter === "function" && INTEGER in converter;
}
