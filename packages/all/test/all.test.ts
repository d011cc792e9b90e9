import * as all from "@attrs/all";
import {
  createDefine,
  define,
  describe as describeClass,
  frozen,
  hash,
  HashSet,
  makeClass,
  order,
} from "@attrs/all";
import * as cachedProperty from "@attrs/cached-property";
import * as compare from "@attrs/compare";
import * as converters from "@attrs/converters";
import * as decorators from "@attrs/decorators";
import * as filters from "@attrs/filters";
import * as hashing from "@attrs/hash";
import * as kernel from "@attrs/kernel";
import attr from "@attrs/legacy-attr";
import * as structure from "@attrs/structure";
import * as validators from "@attrs/validators";
import { describe, expect, test } from "vitest";

/** A field whose key function counts how often it is hashed. */
function counted() {
  const calls = { count: 0 };
  return { calls, x: all.field(Number, { eq: (x) => (calls.count++, x) }) };
}

describe("the defaults", () => {
  test.each([
    ["define", define({ x: Number }), false],
    ["define, frozen by option", define({ x: Number }, { frozen: true }), true],
    ["frozen", frozen({ x: Number }), true],
    ["makeClass", makeClass("P", { x: Number }), false],
    ["makeClass, frozen by option", makeClass("P", { x: Number }, { frozen: true }), true],
    ["createDefine", createDefine({ sealed: true }).define({ x: Number }), false],
    ["createDefine, frozen by preset", createDefine({ frozen: true }).define({ x: Number }), true],
    ["define, frozen by its parent", define({}, { extends: kernel.frozen({ x: Number }) }), true],
    ["frozen, with a mutable parent", frozen({}, { extends: define({ x: Number }) }), true],
  ])("%s gives equals, and hashCode only if frozen", (_name, Class, isHashable) => {
    const [one, twin, two] = [1, 1, 2].map((x) => new Class({ x }));
    expect([one.equals(twin), one.equals(two)]).toEqual([true, false]);
    expect("hashCode" in one).toBe(isHashable);
    if (isHashable)
      expect([twin, two].map((other) => other.hashCode() === one.hashCode())).toEqual([true, false]);
  });

  test("satisfy plugins that require eq, in a class's options or a preset", () => {
    const Own = frozen({ x: Number }, { plugins: [order()] });
    const Preset = createDefine({ plugins: [order()] }).frozen({ x: Number });
    for (const Class of [Own, Preset]) expect(new Class({ x: 1 }).lt(new Class({ x: 2 }))).toBe(true);
  });

  test("cover the fields that a subclass adds, and are listed once", () => {
    class Base extends frozen({ x: Number }) {}
    class Child extends frozen({ y: Number }, { extends: Base }) {}
    const children = [1, 1, 2].map((y) => new Child({ x: 0, y }));
    expect(new HashSet(children).size).toBe(2);
    expect(children[0].hashCode()).not.toBe(children[2].hashCode());
    expect(describeClass(Child).plugins).toEqual(describeClass(Base).plugins);
  });

  test("leave errors to compare by identity", () => {
    class Failure extends frozen({ code: Number }, { extends: Error }) {}
    const failure = new Failure({ code: 1 });
    expect(new HashSet([failure, failure, new Failure({ code: 1 })]).size).toBe(2);
  });

  test("do not reach the kernel's own define", () => {
    expect("equals" in new (kernel.frozen({}))()).toBe(false);
  });
});

describe("a class's own hash()", () => {
  test("makes a mutable class hashable if it says unsafe, and is otherwise refused", () => {
    const Loose = define({ x: Number }, { plugins: [hash({ unsafe: true })] });
    expect(new Loose({ x: 1 }).hashCode()).toBe(new Loose({ x: 1 }).hashCode());
    expect(() => define({ x: Number }, { plugins: [hash()] })).toThrow(/is mutable/);
  });

  test.each([
    ["@attrs/all", frozen],
    ["the kernel", kernel.frozen],
  ])("holds for subclasses too, with a parent from %s", (_name, frozenParent) => {
    const { calls, x } = counted();
    const Parent = frozenParent({ x }, { plugins: [compare.eq(), hash({ cache: true })] });
    const Child = frozen({}, { extends: frozen({}, { extends: Parent }) });
    for (const instance of [new Parent({ x: 1 }), new Child({ x: 1 })]) {
      calls.count = 0;
      expect(instance.hashCode()).toBe(instance.hashCode());
      expect(calls.count).toBe(1);
    }
  });
});

describe("the exports", () => {
  test("hold every name of the flat packages, and replace only the four that define classes", () => {
    const entries = [kernel, compare, hashing, cachedProperty, structure].flatMap(Object.entries);
    const differing = entries.filter(([name, value]) => all[name] !== value).map(([name]) => name);
    expect(differing.sort()).toEqual(["createDefine", "define", "frozen", "makeClass"]);
  });

  test.each(Object.entries({ validators, converters, filters, decorators, attr }))(
    "hold %s as a namespace",
    (name, members) => {
      expect(Object.keys(members)).not.toEqual([]);
      for (const key of Object.keys(members)) expect(all[name][key], key).toBe(members[key]);
    },
  );
});
