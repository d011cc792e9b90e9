import { eq, equals, order } from "@attrs/compare";
import { HashSet } from "@attrs/hash";
import { define, DefinitionError, describe as describeClass, frozen, t } from "@attrs/kernel";
import attr from "@attrs/legacy-attr";
import { describe, expect, test } from "vitest";
import { make, thrown } from "./support";

const { ClassProps, validators: v } = attr;
const { NotAnAttrsClassError, ValueError } = attr.exceptions;

describe("records compare, hash and print by value", () => {
  const declare = (options = {}) =>
    attr.fields(
      make({
        x: attr.ib({ factory: Set, validator: [v.ge(0)], converter: attr.Converter(Number), ...options }),
      }),
    );

  test.each([
    [() => attr.Factory(Set), attr.Factory(Set, true), "Factory(factory=[Function Set], takes_self=false"],
    [
      () => attr.Converter(Number),
      attr.Converter(String),
      "Converter(converter=[Function Number], takes_self=false",
    ],
    [
      () => declare().x,
      declare({ validator: [v.ge(1)] }).x,
      "validator=<and validator wrapping [<Validator for x >= 0>]>",
    ],
    [
      () => attr.inspect(make({})),
      attr.inspect(make({}, { slots: true })),
      "ClassProps(is_exception=false, ",
    ],
    [() => new attr.VersionInfo(1, 2, 3), attr.__version_info__, "VersionInfo(year=1, minor=2"],
  ])("case %#", (create, other, text) => {
    expect([create().equals(create()), create().equals(other), create().equals(null)]).toEqual([
      true,
      false,
      false,
    ]);
    expect(create().hashCode()).toBe(create().hashCode());
    expect(attr.repr(create())).toContain(text);
  });

  test("so two classes can have equal fields, and an inherited attribute is the same key", () => {
    expect(equals(declare(), declare())).toBe(true);
    const Parent = make({ x: attr.ib({ default: [], validator: [v.ge(0), v.le(1)] }) });
    const heirs = [Parent, make({}, { bases: [Parent] })];
    expect(new HashSet(heirs.map((C) => attr.fields(C).x)).size).toBe(1);
    const written = new attr.Attribute({
      name: "x",
      default: attr.NOTHING,
      validator: null,
      cmp: null,
      inherited: false,
    });
    expect(written.equals(attr.fields(make(["x"])).x)).toBe(true);
  });
});

describe("metadata", () => {
  test("may be a Map of names, and is shared where there is none", () => {
    const key = Symbol("key");
    const { a, b, c } = attr.fields(
      make({
        a: attr.ib({
          metadata: new Map([
            ["k", 1],
            [key, 2],
          ]),
        }),
        b: attr.ib(),
        c: attr.ib(),
      }),
    );
    expect(a.metadata).toEqual({ k: 1, [key]: 2 });
    expect(b.metadata).toBe(c.metadata);
    expect(() => attr.ib({ metadata: new Map([[1, 1]]) })).toThrow("strings and symbols as the keys");
  });

  test("is the caller's own on an attr.ib, which shows its other settings too", () => {
    const metadata = {};
    expect(attr.ib({ metadata }).metadata).toBe(metadata);
    expect([attr.ib().alias, attr.ib({ alias: "y" }).alias, attr.ib({ type: Date }).type]).toEqual([
      null,
      "y",
      Date,
    ]);
  });
});

describe("inspect", () => {
  test("reports what attr.s decided", () => {
    const C = make(["x"], {
      frozen: true,
      cache_hash: true,
      kw_only: true,
      slots: true,
      str: true,
      order: false,
    });
    const expected = new ClassProps({
      is_exception: false,
      is_slotted: true,
      has_weakref_slot: true,
      is_frozen: true,
      kw_only: ClassProps.KeywordOnly.FORCE,
      collected_fields_by_mro: false,
      added_init: true,
      added_repr: true,
      added_eq: true,
      added_ordering: false,
      hashability: ClassProps.Hashability.HASHABLE_CACHED,
      added_match_args: true,
      added_str: true,
      added_pickling: true,
      on_setattr_hook: null,
      field_transformer: null,
    });
    expect({ ...attr.inspect(C) }).toEqual({ ...expected });
    expect([
      attr.inspect(C) === C.__attrs_props__,
      expected.is_hashable,
      attr.inspect(make({})).is_hashable,
    ]).toEqual([true, true, false]);
    expect(attr.inspect(attr.define(class {})).equals(attr.inspect(attr.mutable(class {})))).toBe(true);
    expect(() => new ClassProps({ is_frozen: true })).toThrow("needs is_exception");
  });

  test("takes a modern class too, but no plain subclass, instance or other class", () => {
    class Modern extends frozen({}, { plugins: [eq(), order()] }) {}
    expect(attr.inspect(Modern)).toMatchObject({
      is_frozen: true,
      added_ordering: true,
      hashability: "leave_alone",
    });
    const C = make({});
    for (const bad of [class extends C {}, new C(), Date])
      expect(() => attr.inspect(bad)).toThrow(NotAnAttrsClassError);
  });

  test("agrees with the kernel's describe", () => {
    const summary = (options) => {
      const {
        options: { sealed },
        plugins,
      } = describeClass(make({}, options));
      return [sealed, ...plugins.filter((name) => ["eq", "order", "hash"].includes(name))];
    };
    expect([{ slots: true, frozen: true }, { order: false }, { eq: false }].map(summary)).toEqual([
      [true, "eq", "order", "hash"],
      [false, "eq"],
      [false],
    ]);
  });

  test("slots do not reach a modern subclass", () => {
    const Modern = define({}, { extends: make({}, { slots: true }) });
    expect(Object.isExtensible(new Modern())).toBe(true);
  });
});

describe("resolve_types", () => {
  const typesOf = (attributes) => Array.from(attributes, (each: any) => each.type);

  test("works inside a transformer, on the attributes themselves", () => {
    let seen;
    const field_transformer = (cls, attribs) => {
      expect(attr.resolve_types(cls, { attribs: attribs.filter(() => true) })).toBe(cls);
      seen = typesOf(attribs);
      return attribs;
    };
    const these = { a: attr.ib(), b: attr.ib({ type: t.lazy(() => Date) }), c: attr.ib({ type: "Node" }) };
    const Node = make(these, { field_transformer }, "Node");
    expect([seen, typesOf(attr.fields(Node))]).toEqual([
      [null, Date, Node],
      [null, Date, Node],
    ]);
  });

  test("looks names up, by position or by keyword, and changes nothing if one is missing", () => {
    const declare = () =>
      make({ a: attr.ib({ type: "A" }), b: attr.ib({ type: "Map" }), c: attr.ib({ type: "Z" }) });
    const [globalns, localns] = [{ A: Set, Z: URL }, { A: Date }];
    for (const C of [
      attr.resolve_types(declare(), globalns, localns),
      attr.resolve_types(declare(), { globalns, localns }),
    ])
      expect(typesOf(attr.fields(C))).toEqual([Date, Map, URL]);
    const C = declare();
    expect(() => attr.resolve_types(C, localns)).toThrow('C.c has the type "Z"');
    expect(typesOf(attr.fields(C))).toEqual(["A", "Map", "Z"]);
    expect(typesOf(attr.fields(attr.resolve_types(attr.resolve_types(C))))).toEqual(["A", Map, "Z"]);
  });

  test("reaches a reference inside a collection", () => {
    const Tree = make({ children: attr.ib({ type: t.optional(t.array(t.lazy(() => Tree))) }) });
    expect(attr.fields(attr.resolve_types(Tree)).children.type).toEqual(t.optional(t.array(Tree)));
  });

  test("serves as a decorator, and on a subclass", () => {
    @attr.resolve_types
    @attr.s
    class A extends attr.Base {
      @attr.ib({ type: "Number" }) n!: number;
    }
    const B = make({ m: attr.ib({ type: "String" }) }, { bases: [A] });
    expect(typesOf(attr.fields(attr.resolve_types(B)))).toEqual([Number, String]);
  });
});

describe("what Python refuses with a TypeError is one, and still of the class that it was", () => {
  const C = make(["x"]);
  test.each([
    [() => attr.ib({ hash: 1 }), DefinitionError],
    [() => attr.ib({ colour: 1 }), DefinitionError],
    [() => make({}, { unsafe_hash: 1 }), DefinitionError],
    [() => make({}, { cache_hash: true }), DefinitionError],
    [() => make({}, { cache_hash: true, unsafe_hash: true, init: false }), DefinitionError],
    [() => make(7), DefinitionError],
    [() => make({}, { bases: [C, C] }), DefinitionError],
    [() => attr.fields({}), NotAnAttrsClassError],
    [() => attr.fields_dict(new C(1)), NotAnAttrsClassError],
    [() => attr.evolve(1, 2), NotAnAttrsClassError],
  ])("case %#", (action, Class) => {
    for (const Expected of [TypeError, Class, ValueError]) expect(thrown(action)).toBeInstanceOf(Expected);
  });

  test("and what it refuses with a ValueError is no TypeError", () => {
    for (const action of [() => attr.fields(Date), () => attr.ib({ default: 1, factory: Set })])
      expect(thrown(action)).not.toBeInstanceOf(TypeError);
  });
});
