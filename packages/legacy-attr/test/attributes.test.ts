import { DefinitionError, t } from "@attrs/kernel";
import attr, * as named from "@attrs/legacy-attr";
import { ge } from "@attrs/validators";
import { describe, expect, test } from "vitest";

const { ValueError, DefaultAlreadySetError, FrozenAttributeError } = attr.exceptions;
const make = (x, options) => attr.make_class("C", { x }, options);

test("the default export and the named exports are the same names", () => {
  const { default: _, ...rest } = named;
  expect({ ...attr }).toEqual(rest);
  expect([attr.attrs, attr.attributes, attr.attrib, attr.attr, attr.mutable, attr.ls, attr.valid]).toEqual([
    attr.s,
    attr.s,
    attr.ib,
    attr.ib,
    attr.define,
    attr.fields,
    attr.validate,
  ]);
});

describe("attr.ib", () => {
  test.each([
    [{ convert: Number }, '"convert", which attrs removed: use converter'],
    [{ default_value: 1 }, "use default"],
    [{ no_repr: true }, "use repr: false"],
    [{ kwOnly: true }, 'did you mean "kw_only"'],
    [{ default: 1, factory: Array }, "only one of default and factory"],
    [{ factory: [] }, "takes a function as factory"],
    [{ cmp: true, eq: true }, "mixes cmp"],
    [{ eq: false, order: true }, "order if it has eq"],
    [{ hash: 1 }, "true, false or null as hash"],
    [{ validator: [1] }, "functions as validator"],
    [{ converter: "int" }, "as converter"],
    [{ on_setattr: false }, "NO_OP"],
  ])("refuses %j", (options, message) => {
    expect(() => attr.ib(options)).toThrow(message);
    expect(() => attr.ib(options)).toThrow(DefinitionError);
    expect(() => attr.ib(options)).toThrow(ValueError);
  });

  test("null is None for an option, and a value as a default", () => {
    expect(new (make(attr.ib({ default: null, validator: null, converter: null, eq: null })))().x).toBeNull();
  });

  test("takes its default first, as Python does", () => {
    expect(new (make(attr.ib("4", { converter: Number })))().x).toBe(4);
    expect(new (make(attr.ib(attr.Factory(Array))))().x).toEqual([]);
  });

  test("a mutable default is allowed and shared; a factory's is not shared", () => {
    const shared = [];
    const C = attr.make_class("C", { a: attr.ib({ default: shared }), b: attr.ib({ factory: Array }) });
    expect(new C().a).toBe(shared);
    expect(attr.fields(C).a.default).toBe(shared);
    expect(new C().b).not.toBe(new C().b);
    expect(new C(1, attr.NOTHING).b).toEqual([]);
  });

  test("Factory and Converter pass what they ask for, with or without new", () => {
    const C = attr.make_class("C", {
      a: attr.ib(),
      b: attr.ib({
        default: new attr.Factory((self, field) => `${self.a}${field.name}`, {
          takes_self: true,
          takes_field: true,
        }),
      }),
      c: attr.ib({
        default: attr.Factory((field) => field.name, { takes_field: true }),
        converter: [
          attr.Converter((value, self) => value + self.a, { takes_self: true }),
          (text) => `${text}!`,
        ],
      }),
    });
    expect(attr.astuple(new C(1))).toEqual([1, "1b", "c1!"]);
    expect(attr.fields(C).b.default).toBeInstanceOf(attr.Factory);
    expect(attr.fields(C).b.default).not.toBeInstanceOf(attr.Converter);
    expect(() => attr.Factory([])).toThrow("takes a function");
  });

  test(".validator, .default and .converter work as calls", () => {
    const seen = [];
    const x = attr.ib({ validator: () => seen.push("first") });
    x.validator((_inst, attribute, value) => seen.push(`${attribute.name}=${value}`));
    x.default((self) => self.constructor.name)
      .converter((text) => `${text}1`)
      .converter((_inst, attribute, text) => text + attribute.name);
    new (make(x))();
    expect(seen).toEqual(["first", "x=C1x"]);
    expect(() => x.default(() => 1)).toThrow(DefaultAlreadySetError);
  });

  test("a validator's result is ignored, and what any callback throws passes through", () => {
    expect(new (make(attr.ib({ validator: () => false })))(1).x).toBe(1);
    const error = new RangeError("mine");
    const thrower = () => {
      throw error;
    };
    for (const option of ["validator", "converter", "factory"]) {
      const C = make(attr.ib({ [option]: thrower }));
      expect(() => new C(option === "factory" ? undefined : 1)).toThrow(
        expect.toSatisfy((thrown) => thrown === error),
      );
    }
  });

  test("a modern validator is honoured, not ignored", () => {
    const C = make(attr.ib({ validator: ge(0) }));
    expect(new C(1).x).toBe(1);
    expect(() => new C(-1)).toThrow("C.x must be >= 0 (got -1)");
  });

  test("an attribute that is no argument and has no default is NOTHING until it is set", () => {
    expect(attr.repr(new (make(attr.ib({ init: false, validator: attr.validators.ge(0) })))())).toBe(
      "C(x=NOTHING)",
    );
  });
});

describe("Attribute", () => {
  const C = attr.make_class("C", {
    _x: attr.ib({ default: 1, eq: String, metadata: { unit: "m" }, type: Number }),
    length: attr.ib({ default: 0 }),
    map: attr.ib({ default: 0 }),
  });
  const x = attr.fields(C)._x;

  test("has Python's members, and is found by index and by name", () => {
    expect({ ...x }).toEqual({
      name: "_x",
      default: 1,
      validator: null,
      repr: true,
      eq: true,
      eq_key: String,
      order: true,
      order_key: String,
      hash: null,
      init: true,
      metadata: { unit: "m" },
      type: Number,
      converter: null,
      kw_only: false,
      on_setattr: null,
      alias: "x",
      inherited: false,
      alias_is_default: true,
    });
    expect(
      [attr.fields(C)[0], attr.fields(new C())[0], C.__attrs_attrs__[0], attr.fields_dict(C)._x].every(
        (found) => found === x,
      ),
    ).toBe(true);
    expect([attr.fields(C).length, attr.fields(C).map.name, attr.fields_dict(C).length.name]).toEqual([
      3,
      "map",
      "length",
    ]);
    expect(String(x)).toMatch(/^Attribute\(name="_x", default=1, /);
    expect(() => (x.name = "y")).toThrow(TypeError);
    expect(() => attr.fields({})).toThrow(attr.exceptions.NotAnAttrsClassError);
  });

  test("evolve renames a derived alias and keeps an explicit one", () => {
    expect(x.evolve({ name: "_y" }).alias).toBe("y");
    expect(x.evolve({ alias: "z" }).evolve({ name: "_y" })).toMatchObject({
      alias: "z",
      alias_is_default: false,
    });
    expect(x.evolve({ eq: false })).toMatchObject({ eq: false, order: false, eq_key: null });
    expect(() => x.evolve({ nmae: "" })).toThrow('did you mean "name"');
  });

  test("to_field declares it again, and equality overlooks inherited", () => {
    const D = attr.make_class("D", { _x: x.to_field() });
    expect(attr.fields(D)._x.equals(x)).toBe(true);
    expect(attr.fields(attr.make_class("E", {}, { bases: [C] }))._x.equals(x)).toBe(true);
    expect(x.equals(x.evolve({ default: 2 }))).toBe(false);
    expect(() => attr.make_class("D", { x })).toThrow(".to_field()");
  });

  test("a transformer gets the final class, may add one, and is not inherited", () => {
    const seen = [];
    const field_transformer = (cls, fields) => (
      seen.push(cls),
      [...fields, new attr.Attribute({ name: "_added", default: 2 })]
    );
    const A = make(attr.ib(), { field_transformer });
    const B = attr.make_class("B", { y: attr.ib({ default: 3 }) }, { bases: [A] });
    expect(seen).toEqual([A]);
    expect(attr.repr(new B(1, attr.kw({ added: 5 })))).toBe("B(x=1, _added=5, y=3)");
    expect(() => make(attr.ib(), { field_transformer() {} })).toThrow("must return Attributes");
  });

  test("resolve_types follows forward references", () => {
    const Node = make(attr.ib({ type: t.lazy(() => Node) }));
    expect(attr.resolve_types(Node)).toBe(Node);
    expect([attr.fields(Node).x.type, Node.__attrs_attrs__.x.type]).toEqual([Node, Node]);
  });
});

test("on_setattr hooks take Python's arguments, and setters compose", () => {
  const { pipe, convert, validate, frozen, NO_OP } = attr.setters;
  const options = { converter: Number, validator: attr.validators.ge(0) };
  const C = attr.make_class(
    "C",
    {
      a: attr.ib(),
      b: attr.ib({
        ...options,
        on_setattr: pipe(convert, validate, (_inst, _attribute, value) => value * 2),
      }),
      c: attr.ib({ on_setattr: frozen }),
      d: attr.ib({ on_setattr: NO_OP }),
      e: attr.ib({ ...options, on_setattr: (...args) => validate(args[0], args[1], convert(...args)) }),
    },
    { on_setattr: (inst, attribute, value) => `${inst.a} ${attribute.name} ${value}` },
  );
  const c = Object.assign(new C(1, 1, 1, 1, 1), { a: 2, b: "2", d: 2, e: "2" });
  expect(attr.astuple(c)).toEqual(["1 a 2", 4, 1, 2, 2]);
  expect(() => (c.c = 2)).toThrow(FrozenAttributeError);
  for (const name of ["b", "e"]) expect(() => (c[name] = "-1")).toThrow(ValueError);
});
