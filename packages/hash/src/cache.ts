import type { ClassBuilder } from "@attrs/kernel";

export type HashCode = (this: object) => number;

/** Its constructor returns the object given, so that a subclass adds its private fields to that object. */
const Guest = function (host: object) {
  return host;
} as unknown as new (host: object) => object;

/**
 * Wraps a `hashCode` so that it runs once for each instance. The result is kept in a private field, which no
 * copy or comparison can see and no freeze can lock.
 */
export function withCache(cls: ClassBuilder, compute: HashCode): HashCode {
  // A Proxy does not have the private fields of its target.
  const elsewhere = new WeakMap<object, number>();
  class Cache extends Guest {
    #code: number | undefined;

    static reserve(self: object): void {
      if (!(#code in self) && Object.isExtensible(self)) new Cache(self);
    }

    static hashCode(this: object): number {
      if (#code in this) return (this.#code ??= compute.call(this));
      let code = elsewhere.get(this);
      if (code === undefined) elsewhere.set(this, (code = compute.call(this)));
      return code;
    }
  }
  // After post-init, which may still change fields, and before the freeze, which may forbid a new one.
  cls.step(Cache.reserve);
  return Cache.hashCode;
}
