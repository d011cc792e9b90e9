import type { Field } from "@attrs/kernel";

const BASIS = /* @__PURE__ */ Symbol.for("attrs.compare.basis");

/** What a generated `equals` looks at. */
export type Basis = readonly Field[] | "identity";

/** Records what an `equals` method looks at, so that Sets of its instances can be matched without a search. */
export function withBasis<Method extends object>(basis: Basis, method: Method): Method {
  return Object.defineProperty(method, BASIS, { value: basis });
}

/** `undefined` for a method that `eq()` did not generate. */
export function basisOf(method: unknown): Basis | undefined {
  return (method as { [BASIS]?: Basis } | undefined)?.[BASIS];
}
