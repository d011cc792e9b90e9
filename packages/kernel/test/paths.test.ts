import { configure, define, describe as describeClass, evolve, field, frozen } from "@attrs/kernel";
import { afterEach, expect, test, vi } from "vitest";

const isCompiledRun = process.env.ATTRS_PATH === "compiled";

afterEach(() => {
  configure({ compile: true });
  vi.unstubAllGlobals();
});

test("each run of the suite takes the path that it is named for", () => {
  let stack;
  const spy = () => void (stack = new Error().stack);
  class Point extends frozen({ x: field(Number, { validator: spy }) }, { name: "Point" }) {}
  evolve(new Point({ x: 1 }), { x: 2 });
  expect(describeClass(Point).compiled).toBe(isCompiledRun);
  expect(/attrs:\/\/\d+\/Point\.js/.test(stack)).toBe(isCompiledRun);
  expect(/attrs:\/\/\d+\/Point\.evolve\.js/.test(stack)).toBe(isCompiledRun);
  if (!isCompiledRun) expect(() => new Function("")).toThrow(EvalError);
});

test("after configure({ compile: false }) nothing calls Function", () => {
  const construct = vi.fn(Reflect.construct);
  vi.stubGlobal("Function", new Proxy(Function, { construct, apply: construct }));
  expect(configure({ compile: false })).toEqual({ compile: false, validators: true });
  class Point extends define({ x: Number }) {}
  expect(String(evolve(new Point({ x: 1 }), { x: 2 }))).toBe("Point(x=2)");
  expect(construct).not.toHaveBeenCalled();
  expect(describeClass(Point).source).toBe("");
});

test("configure refuses what it does not know", () => {
  expect(() => configure({ compiled: false })).toThrow('unknown option "compiled" (did you mean "compile"?)');
  expect(() => configure({ compile: "no" })).toThrow("expected boolean");
});
