import { field, frozen, t } from "@attrs/kernel";
import { patch, precompile, structure, unstructure } from "@attrs/structure";
import { expect, it, vi } from "vitest";
import { isCompiled } from "./support";

function evaluations(run: () => void): number {
  const Real = Function;
  const spy = vi.fn(function (...args) {
    return Real(...args);
  });
  vi.stubGlobal("Function", Object.assign(spy, { prototype: Real.prototype }));
  try {
    run();
  } finally {
    vi.unstubAllGlobals();
  }
  return spy.mock.calls.length;
}

it.each([undefined, { rename: "snake_case" } as const])(
  "leaves nothing to compile later, under %j",
  (options) => {
    class Leaf extends frozen({
      at: t.optional(Date),
      meta: t.object({ tags: t.set(String) }),
      any: field({ default: 1 }),
    }) {}
    class Tree extends frozen({
      parts: t.array(t.tagged("is", { leaf: Leaf, tree: t.lazy((): any => Tree) })),
    }) {}
    const data = { parts: [{ is: "tree", parts: [{ is: "leaf", meta: { tags: ["a"] }, any: [1] }] }] };
    const use = () =>
      expect(unstructure(patch(structure(data, Tree, options), data, options), undefined, options)).toEqual(
        data,
      );

    expect(evaluations(() => precompile(Tree, options)) > 0).toBe(isCompiled);
    expect(evaluations(() => [use(), use()])).toBe(0);
  },
);
