import { define, evolve, field } from "@attrs/kernel";
import { expect, test, vi } from "vitest";

// As on Cloudflare Workers. The refusal is remembered by the process, so it has this file to itself.
test("evaluation that is withdrawn after start-up is not tried on every call", () => {
  class Early extends define({ x: Number }) {}
  const refuse = vi.fn(function () {
    throw new EvalError("Code generation from strings disallowed for this context");
  });
  vi.stubGlobal("Function", Object.assign(refuse, { prototype: Function.prototype }));
  const tries = new Set();
  const results = [1, 2, 3].map((x) => {
    class Late extends define({ x: field(Number, { validator: (n) => n > 0 }) }) {}
    tries.add(refuse.mock.calls.length);
    return `${evolve(new Early({ x: 0 }), { x })} ${evolve(new Late({ x: 9 }), { x })}`;
  });
  vi.unstubAllGlobals();
  expect(results).toEqual([1, 2, 3].map((x) => `Early(x=${x}) Late(x=${x})`));
  expect([...tries]).toEqual([refuse.mock.calls.length]);
  expect(refuse.mock.calls.length > 0).toBe(process.env.ATTRS_PATH === "compiled");
});
