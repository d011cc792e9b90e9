import {
  attach,
  compile,
  construct,
  createDefine,
  define,
  definePlugin,
  describe as describeClass,
  field,
  fields,
  frozen,
  has,
  makeClass,
  perClass,
  definitionOf,
} from "@attrs/kernel";
import { describe, expect, test } from "vitest";

const isCompiledRun = process.env.ATTRS_PATH === "compiled";
const names = (Class) => fields(Class).map((each) => each.name);
const suffix = (name, text = name) =>
  definePlugin({
    name,
    transformFields: (all) => all.map((each) => each.evolve({ name: each.name + text })),
  });
const emitting = (name, emitMethods) => definePlugin({ name, emitMethods });

describe("transformers", () => {
  test("run in list order, however lists nest, and the one-off runs last", () => {
    const Class = define(
      { x: Number },
      { plugins: [suffix("a"), [[suffix("b")], undefined]], fieldTransformer: suffix("c").transformFields },
    );
    expect(names(Class)).toEqual(["xabc"]);
  });

  test("a later plugin of the same name replaces an earlier one", () => {
    expect(names(define({ x: Number }, { plugins: [suffix("a"), suffix("b"), suffix("a", "Z")] }))).toEqual([
      "xZb",
    ]);
  });

  test("set the order of fields, keys and repr, and may add fields", () => {
    const Class = makeClass(
      "C",
      { a: Number, b: Number },
      {
        *fieldTransformer(all) {
          yield* all.reverse();
          yield field({ default: 0 }).evolve({ name: "added" });
        },
      },
    );
    expect(String(new Class({ a: 1, b: 2 }))).toBe("C(b=2, a=1, added=0)");
    expect(Object.keys(new Class({ a: 1, b: 2 }))).toEqual(names(Class));
  });

  test("see resolved aliases; renaming updates a derived one and keeps an explicit one", () => {
    const seen = [];
    const spy = definePlugin({
      name: "spy",
      transformFields: (all) => (seen.push(...all.map((each) => each.alias)), all),
    });
    const Class = define({ _x: Number, y: field({ alias: "why" }) }, { plugins: [spy, suffix("2")] });
    expect(seen).toEqual(["x", "why"]);
    expect({ ...new Class({ x2: 1, why: 2 }) }).toEqual({ _x2: 1, y2: 2 });
  });

  test("have their results checked", () => {
    const using = (fieldTransformer) => () => makeClass("C", { x: Number }, { fieldTransformer });
    expect(using(([x]) => [x, x])).toThrow("C.x is declared twice");
    expect(using(() => {})).toThrow("must return fields (got undefined)");
    expect(using(([x]) => [{ ...x }])).toThrow("must return fields");
    expect(using(([x]) => [x.evolve({ default: [] })])).toThrow("C.x has a mutable default");
    expect(using(([x]) => [x.evolve({ aliass: "y" })])).toThrow('C.x has the unknown option "aliass"');
    expect(using((_all, { fail }) => fail("is unwelcome", "x"))).toThrow("C.x is unwelcome");
  });

  test("are inherited, and transform no field twice", () => {
    const preset = createDefine({ plugins: [suffix("p")], fieldTransformer: suffix("t").transformFields });
    const Parent = preset.define({ x: Number }, { plugins: [suffix("p", "P")] });
    const Child = preset.define({ y: Number }, { extends: Parent, plugins: [suffix("c")] });
    expect(names(Child)).toEqual(["xPct", "yPct"]);
    expect(names(Parent)).toEqual(["xPt"]);
  });

  test("a plugin can stay out of subclasses, which inherit what it collected", () => {
    const once = definePlugin({ name: "once", inherit: false, collectFields: suffix("!").transformFields });
    expect(names(define({ y: Number }, { extends: define({ x: Number }, { plugins: [once] }) }))).toEqual([
      "x!",
      "y",
    ]);
  });
});

describe("emitters", () => {
  test("add methods, getters, statics and steps", () => {
    const trace = [];
    const plugin = emitting("all", (cls) => {
      cls.method("summary", function () {
        return `${cls.fields.map((each) => each.name)} ${this.x}`;
      });
      cls.getter("double", function () {
        return this.x * 2;
      });
      cls.static("count", cls.fields.length);
      cls.extraArguments.add("note");
      for (const phase of ["lock", undefined, "before"]) {
        cls.step((self, { note }) => trace.push([self.x, Object.isFrozen(self), note]), { phase });
      }
    });
    const Class = frozen({ x: Number }, { plugins: [plugin] });
    const instance = new Class({ x: 2, note: "n" });
    expect([instance.summary(), instance.double, Class.count, { ...instance }]).toEqual([
      "x 2",
      4,
      1,
      { x: 2 },
    ]);
    expect(trace).toEqual([
      [undefined, false, "n"],
      [2, false, "n"],
      [2, true, "n"],
    ]);
    expect(define({ y: Number }, { extends: Class }).count).toBe(2);
  });

  test("a source form serves where evaluation is allowed, and the closure elsewhere", () => {
    const plugin = emitting("which", (cls) =>
      cls.method("which", () => ["closure"], {
        source: (w) =>
          `function () { return [${w.quote('"*/\n')}, ${w.member("this", "a b")}, ${w.hoist(`${w.bind(20)} + 1`)}]; }`,
      }),
    );
    const Class = define({ "a b": Number }, { plugins: [plugin] });
    expect(new Class({ "a b": 1 }).which()).toEqual(isCompiledRun ? ['"*/\n', 1, 21] : ["closure"]);
    expect(describeClass(Class).source.includes('this["a b"], ')).toBe(isCompiledRun);
    expect(compile("sum", () => "1 + 1")).toBe(isCompiledRun ? 2 : undefined);
  });

  test.runIf(isCompiledRun)("a broken source form is an error, and leaves the class untouched", () => {
    class Plain {}
    const broken = emitting("broken", (cls) => cls.method("m", () => {}, { source: () => "function (" }));
    expect(() => attach(Plain, {}, { plugins: [broken] })).toThrow(SyntaxError);
    expect([has(Plain), Reflect.ownKeys(Plain.prototype)]).toEqual([false, ["constructor"]]);
  });

  test("conflicts name both sides", () => {
    const size = (name) => emitting(name, (cls) => cls.method("size", () => 0));
    expect(() => makeClass("C", {}, { plugins: [size("a"), size("b")] })).toThrow(
      'C gets size from two plugins, "a" and "b"',
    );
    expect(() => makeClass("C", { size: Number }, { plugins: [size("a")] })).toThrow(
      /C.size collides .* "a"/,
    );
    expect(() => makeClass("C", {}, { plugins: [definePlugin({ name: "a", requires: ["b"] })] })).toThrow(
      '"a", which requires "b"',
    );
    expect(() => definePlugin({ name: "a", emitMethod() {} })).toThrow('did you mean "emitMethods"');
  });

  test("overwrite beats a user's method", () => {
    const plugin = emitting("p", (cls) => {
      cls.method("polite", () => "generated");
      cls.method("rude", () => "generated", { overwrite: true });
    });
    const Class = attach(
      class {
        polite() {
          return "user";
        }
        rude() {
          return "user";
        }
      },
      {},
      { plugins: [plugin] },
    );
    expect([new Class().polite(), new Class().rude()]).toEqual(["user", "generated"]);
  });

  test("the built-ins are plugins like any other", () => {
    const thaw = emitting("frozen", (cls) => cls.setHooks.set("x", [(value) => value + 1]));
    const instance = new (frozen({ x: Number }, { plugins: [thaw] }))({ x: 1 });
    instance.x = 2;
    expect(instance.x).toBe(3);
  });
});

test("construct calls any signature by name, and perClass builds once a class", () => {
  const Point = makeClass("Point", { x: Number, y: Number }, { positional: ["y"] });
  expect(String(construct(Point, { x: 1, y: 2 }))).toBe("Point(x=1, y=2)");
  const listed = perClass((definition) => [...definition.fields]);
  expect(listed(definitionOf(Point))).toBe(listed(definitionOf(class extends Point {})));
  expect(listed(definitionOf(define({})))).toEqual([]);
});
