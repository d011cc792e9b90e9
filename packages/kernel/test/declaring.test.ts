import {
  createDefine,
  define,
  definePlugin,
  DefinitionError,
  describe as describeClass,
  evolve,
  field,
  fields,
  fieldsByName,
  frozen,
  has,
  makeClass,
  NotAnAttrsClassError,
  NOTHING,
  setters,
  t,
  typeName,
  validate,
} from "@attrs/kernel";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { caught } from "./caught";

describe("a wrong definition names the class, the field and the cause", () => {
  const optional = field({ default: 1 });
  test.each([
    [{ x: field({ defualt: 1 }) }, {}, 'C.x has the unknown option "defualt" (did you mean "default"?)'],
    [{ x: field({ validator: [() => true, 5] }) }, {}, "C.x has a bad option validator"],
    [{ x: field({ validator: null }) }, {}, "C.x has a bad option validator"],
    [{ x: field({ factory: [] }) }, {}, "C.x has a bad option factory"],
    [{ x: field({ onSet: true }) }, {}, "C.x has a bad option onSet"],
    [{ x: field(Number, 5) }, {}, /^C.x .*options/],
    [{ x: field({ default: 1, factory: () => 1 }) }, {}, "C.x takes only one of"],
    [{ x: field({ eq: false, order: true }) }, {}, "C.x cannot have order without eq"],
    [{ x: 5 }, {}, "C.x needs a type"],
    [{ x: { default: 1 } }, {}, "C.x needs a type"],
    [{ x: () => Number }, {}, "C.x needs a type"],
    [{ x: undefined }, {}, /C.x needs a type.*t\.lazy/],
    [{ x: field(undefined, { default: 1 }) }, {}, /C.x needs a type.*t\.lazy/],
    [{ x: t.array(undefined) }, {}, /C.x needs a type.*t\.lazy/],
    [{ constructor: Number }, {}, "C.constructor cannot be the name"],
    [{ ["__proto__"]: Number }, {}, "C.__proto__ cannot be the name"],
    [{ __proto__: Number }, {}, /^C takes its fields .*__proto__/],
    [{ [Symbol("x")]: Number }, {}, /^C takes its fields .*symbol/],
    [{ x: field({ alias: "__proto__" }) }, {}, /^C.x .*__proto__/],
    [{ toString: Number }, {}, /^C.toString collides with .*"repr"/],
    [{ x: Number, _x: Number }, {}, 'C._x shares the alias "x" with "x"'],
    [{ x: field({ onSet: setters.validate }) }, { frozen: true }, "C.x cannot have onSet"],
    [{}, { frozen: true, onSet: setters.validate }, "C cannot have onSet"],
    [{}, { slots: true }, 'C has the unknown option "slots"'],
    [{}, { frozen: "yes" }, "C has a bad option frozen"],
    [{}, { extends: undefined }, "C can only extend a class"],
    [{}, { plugins: [() => {}] }, /^C has .* plugin.*call it/],
    [{ x: Number }, { positional: ["x", "x"] }, 'repeated or unknown positional argument "x"'],
    [{ x: optional, y: Number }, { positional: ["x", "y"] }, "C.y is a required positional argument after"],
    [[Number], {}, "C takes its fields"],
  ])("case %#", (declared, options, message) => {
    expect(() => makeClass("C", declared, options)).toThrow(DefinitionError);
    expect(() => makeClass("C", declared, options)).toThrow(message);
  });

  test("a class with no name yet is known by its fields", () => {
    expect(() => define({ a: Number, b: 5 })).toThrow("class {a, b}.b needs a type");
    expect(() => makeClass({ a: Number })).toThrow("takes the class's name first");
  });

  test("descriptors refuse what is not theirs", () => {
    const misuses = [
      () => t.record(String, Number, Date),
      () => t.literal(),
      () => t.literal({}),
      () => t.enum(5),
      () => t.union(),
      () => t.schema({}),
      () => t.lazy(class {}),
      () => t.lazy(() => {}).resolve(),
    ];
    for (const misuse of misuses) expect(misuse).toThrow(DefinitionError);
  });
});

describe("any text as a name works or is refused by name", () => {
  const awkward = fc.oneof(
    fc.constantFrom(
      ...Object.getOwnPropertyNames(Object.prototype),
      "size",
      "name",
      "length",
      "equals",
      "hash",
      "prototype",
      "class",
      "this",
      "args",
      "new",
      "0",
      "1e3",
      "_",
      "$1",
      "v0",
      "then",
    ),
    fc.string({
      minLength: 1,
      maxLength: 6,
      unit: fc.constantFrom(
        '"',
        "'",
        "`",
        "\\",
        "\n",
        "\r",
        "\u2028",
        "*/",
        "//",
        "${",
        "}",
        ";",
        " ",
        "é",
        "😀",
        "\ud800",
        "_",
        "a",
        "globalThis.planted=1",
      ),
    }),
  );

  test("for fields, aliases and classes", () => {
    fc.assert(
      fc.property(
        awkward,
        awkward,
        fc.option(awkward, { nil: undefined }),
        fc.boolean(),
        fc.boolean(),
        (className, name, alias, isFrozen, isPositional) => {
          const argument = alias ?? name.replace(/^_+/, "");
          const declared = { [name]: field({ alias, converter: (n) => n + 1, validator: (n) => n > 0 }) };
          const make = () =>
            makeClass(className, declared, { frozen: isFrozen, positional: isPositional ? [argument] : [] });
          if (["__proto__", "constructor", "toString"].includes(name) || argument === "__proto__") {
            const error = caught(make);
            expect(error).toBeInstanceOf(DefinitionError);
            expect(error.message).toContain(JSON.stringify(name).slice(1, -1));
            return;
          }
          const Class = make();
          const instance = isPositional ? new Class(1) : new Class({ [argument]: 1 });
          expect(String(instance)).toBe(`${className}(${name}=2)`);
          expect(Object.entries(evolve(instance, { [argument]: 4 }))).toEqual([[name, 5]]);
          expect(Object.entries(evolve(instance))).toEqual([[name, 2]]);
          expect(() => new Class()).toThrow("missing argument");
          expect(caught(() => evolve(instance, { [argument]: -4 })).issues[0].path).toEqual([name]);
          expect(globalThis.planted).toBeUndefined();
        },
      ),
      { numRuns: 600 },
    );
  });
});

describe("field records", () => {
  class Item extends define({
    id: Number,
    _key: field(String, { default: "", eq: String, metadata: { unit: "m" } }),
  }) {}

  test("are frozen, with every option resolved", () => {
    const [id, key] = fields(Item);
    expect(id).toMatchObject({
      name: "id",
      alias: "id",
      type: Number,
      default: NOTHING,
      hasDefault: false,
      init: true,
      eq: true,
      order: true,
      hash: true,
      inherited: false,
      validator: undefined,
      validators: [],
    });
    expect(key).toMatchObject({ alias: "key", default: "", order: String, metadata: { unit: "m" } });
    expect([fields(Item), key, key.metadata, key.validators].every(Object.isFrozen)).toBe(true);
    expect(fields(new Item({ id: 1 }))).toBe(fields(Item));
    expect(fieldsByName(Item)._key).toBe(key);
    expect(fieldsByName(Item).toString).toBeUndefined();
  });

  test("evolve copies one, and derives again what was derived", () => {
    const key = fieldsByName(Item)._key;
    expect(key.evolve({ eq: false, name: "__other" })).toMatchObject({
      order: false,
      hash: false,
      alias: "other",
    });
    expect(key.evolve({ alias: "k" }).evolve({ name: "other" }).alias).toBe("k");
    expect(key.evolve({ factory: String })).toMatchObject({ default: NOTHING, factory: String });
    expect(key.evolve({ default: NOTHING }).hasDefault).toBe(false);
    expect(key.default).toBe("");
  });

  test("can be taken into another class under another name", () => {
    expect({ ...new (define({ label: fieldsByName(Item)._key }))({ label: "a" }) }).toEqual({ label: "a" });
  });

  test("types are inert data", () => {
    expect(new Item({ id: "not a number" }).id).toBe("not a number");
    const tree = t.union(t.literal("a", 1n), t.array(t.lazy(() => tree)));
    expect(typeName(t.map(String, t.tuple(t.optional(Item), t.set(t.of()), t.record(tree))))).toBe(
      'Map<string, [Item | undefined, Set<unknown>, Record<string, "a" | 1n | ("a" | 1n | ...[])[]>]>',
    );
    enum Mixed {
      A,
      B = 5,
      C = "A",
    }
    expect(t.enum(Mixed).values).toEqual([0, 5, "A"]);
  });
});

describe("helpers", () => {
  test("know an attrs class from anything else", () => {
    const Class = define({});
    const answersAll = new Proxy({}, { get: () => ({}) });
    expect([Class, class extends Class {}, new Class()].map(has)).toEqual([true, true, true]);
    expect([null, undefined, 1, {}, class {}, () => {}, answersAll].some(has)).toBe(false);
    for (const helper of [fields, fieldsByName, validate, evolve, describeClass])
      expect(() => helper({})).toThrow(NotAnAttrsClassError);
    expect(() => evolve(Class)).toThrow("evolve() takes an attrs instance");
  });

  test("describe reports the effective options and plugins", () => {
    class Child extends define({}, { extends: frozen({}, { plugins: [definePlugin({ name: "mine" })] }) }) {}
    expect(describeClass(Child)).toMatchObject({ name: "Child", options: { frozen: true, sealed: false } });
    expect(describeClass(Child).plugins).toEqual([
      "constructor",
      "assignment",
      "error",
      "frozen",
      "repr",
      "mine",
    ]);
  });

  test("createDefine presets options, which a class can overrule", () => {
    const preset = createDefine({ sealed: true, onSet: setters.frozen });
    expect(Object.isSealed(new (preset.makeClass("A", {}))())).toBe(true);
    expect(Object.isSealed(new (preset.define({}, { sealed: false }))())).toBe(false);
    expect(Object.isFrozen(new (preset.frozen({ x: Number }))({ x: 1 }))).toBe(true);
  });
});
