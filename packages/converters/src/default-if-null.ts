import { brief, checkOptionNames, DefinitionError, isPlainObject, tagOf } from "@attrs/kernel";

function fail(reason: string): never {
  throw new DefinitionError(`defaultIfNull() ${reason}`);
}

function makerOf(fallback: unknown): () => unknown {
  if (fallback === undefined) fail("takes a default, or { factory }");
  if (isPlainObject(fallback) && Object.hasOwn(fallback, "factory")) {
    checkOptionNames(fallback, ["factory"], fail);
    const { factory } = fallback;
    if (typeof factory !== "function") fail(`takes a function as its factory (got ${brief(factory)})`);
    return factory as () => unknown;
  }
  const isMutable = isPlainObject(fallback) || ["Array", "Map", "Set", "Date"].includes(tagOf(fallback));
  if (isMutable && !Object.isFrozen(fallback)) {
    fail(`would share one ${brief(fallback)} among all instances: pass { factory: () => ... }`);
  }
  return () => fallback;
}

/**
 * Replaces `null` and `undefined` with a constant, or with a fresh value from `{ factory }`. As with a
 * field's `default`, an unfrozen array, plain object, Map, Set or Date is refused.
 */
export function defaultIfNull<Value = never>(
  fallback: NoInfer<{ readonly factory: () => Value } | Value>,
): (value: NoInfer<Value> | null) => Value;
/** Where no field gives the value's type, the fallback does. */
export function defaultIfNull<Value>(
  fallback: { readonly factory: () => Value } | Value,
): NoInfer<(value: Value | null) => Value>;
export function defaultIfNull(fallback: unknown): (value: unknown) => unknown {
  const make = makerOf(fallback);
  return (value) => value ?? make();
}
