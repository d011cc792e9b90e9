import attr from "@attrs/legacy-attr";
import { describe, expect, test } from "vitest";

const { validators: v, converters, filters } = attr;
const { ValueError, NotCallableError, AttrsAttributeNotFoundError, FrozenInstanceError } = attr.exceptions;
const holding = (options, value) => new (attr.make_class("C", { x: attr.ib(options) }))(value);

describe("validators", () => {
  const number = v.instance_of(Number);
  test.each([
    [number, 1, "1", TypeError],
    [v.instance_of([Date, null]), null, 1, TypeError],
    [v.provides(["next", "return"]), (function* () {})(), [].values(), TypeError],
    [
      v.provides(
        class {
          size() {}
        },
      ),
      new Set(),
      [],
      TypeError,
    ],
    [v.is_callable(), String, 1, NotCallableError],
    [v.in_([1, 2]), 2, 3, ValueError],
    [v.in_("abc"), "bc", 1, ValueError],
    [v.or_(v.in_([]), v.ne(1)), 2, 1, ValueError],
    [v.matches_re("a+"), "aa", "aab", ValueError],
    [v.matches_re("a+", { flags: "i", func: "match" }), "Ab", "ba", ValueError],
    [v.matches_re(/a/g, { func: "search" }), "ba", "b", ValueError],
    [v.lt(1), 0, 1, ValueError],
    [v.le(1), 1, 2, ValueError],
    [v.gt(1), 2, 1, ValueError],
    [v.ge(1), 1, 0, ValueError],
    [v.min_len(1), [1], "", ValueError],
    [v.max_len(1), "a", [1, 2], ValueError],
    [v.optional([number, v.ge(0)]), null, -1, ValueError],
    [v.and_(number, v.ge(0)), 0, "0", TypeError],
    [v.not_(number), "1", 1, ValueError],
    [v.deep_iterable(number, v.instance_of(Array)), [1], new Set([1]), TypeError],
    [v.deep_iterable([number, v.ge(0)]), new Set([1]), [1, -1], ValueError],
    [v.deep_iterable(number), [], 5, TypeError],
    [v.deep_mapping(number, number), new Map([[1, 2]]), { 1: 2 }, TypeError],
    [
      v.deep_mapping({ value_validator: v.ge(0), mapping_validator: v.max_len(1) }),
      { a: 1 },
      { a: -1 },
      ValueError,
    ],
  ])("case %# passes one value and refuses another with Python's error", (validator, good, bad, Expected) => {
    expect(holding({ validator }, good).x).toBe(good);
    expect(() => holding({ validator }, bad)).toThrow(Expected);
    expect(() => holding({ validator }, bad)).toThrow(/^C: 'x' must /);
  });

  test("a message shows the value unless repr hides it", () => {
    expect(() => holding({ validator: v.ge(0) }, -1)).toThrow(/^C: 'x' must be >= 0 \(got -1\)$/);
    expect(() => holding({ validator: v.ge(0), repr: false }, -1)).toThrow(/^C: 'x' must be >= 0$/);
  });

  test("not_ captures only the errors it is told to", () => {
    const thrower = () => {
      throw new RangeError("other");
    };
    expect(() => holding({ validator: v.not_(thrower) }, 1)).toThrow(RangeError);
    expect(holding({ validator: v.not_(thrower, { exc_types: RangeError }) }, 1).x).toBe(1);
    expect(() => holding({ validator: v.not_(number, { msg: "no numbers" }) }, 1)).toThrow("no numbers");
  });

  test("misuse is refused at once", () => {
    expect(() => v.deep_iterable(42)).toThrow(NotCallableError);
    expect(() => v.deep_mapping()).toThrow(ValueError);
    expect(() => v.matches_re(/a/, "i")).toThrow(TypeError);
    expect(() => v.matches_re("a", { func: "find" })).toThrow(ValueError);
    expect(() => v.not_(number, { exc_types: [String] })).toThrow(TypeError);
  });

  test("there is one switch, under three names", () => {
    const bad = v.disabled(() => {
      expect([attr.get_run_validators(), v.get_disabled()]).toEqual([false, true]);
      return holding({ validator: number }, "1");
    });
    expect(() => attr.validate(bad)).toThrow(TypeError);
    attr.set_run_validators(false);
    attr.validate(bad);
    v.set_disabled(false);
    expect(attr.get_run_validators()).toBe(true);
    expect(() => attr.set_run_validators("no")).toThrow(TypeError);
  });
});

describe("converters", () => {
  const suffix = attr.Converter((text, field) => text + field.name, { takes_field: true });
  test.each([
    [converters.optional(Number), null, null],
    [converters.optional(suffix), "a", "ax"],
    [converters.pipe(String, suffix), 1, "1x"],
    [converters.pipe(), 1, 1],
    [converters.default_if_none(4), null, 4],
    [converters.default_if_none(4), 0, 0],
    [converters.default_if_none({ factory: Array }), null, []],
    [converters.default_if_none(attr.Factory(Array)), null, []],
    [converters.to_bool, "Yes", true],
  ])("case %#", (converter, given, expected) => {
    expect(holding({ converter }, given).x).toEqual(expected);
  });

  test("refuse what Python refuses", () => {
    expect(() => converters.to_bool("maybe")).toThrow(ValueError);
    expect(() => converters.default_if_none()).toThrow(TypeError);
    expect(() => converters.default_if_none({ default: 1, factory: Array })).toThrow(TypeError);
    expect(() => converters.default_if_none(attr.Factory(Array, { takes_self: true }))).toThrow(ValueError);
  });
});

describe("asdict and astuple", () => {
  const Pair = attr.make_class("Pair", ["_a", "b"]);
  const nested = new Pair(new Pair(1, "s"), new Set([new Pair(2, 3)]));

  test("recurse, and go by name", () => {
    expect(attr.asdict(nested)).toEqual({ _a: { _a: 1, b: "s" }, b: [{ _a: 2, b: 3 }] });
    expect(attr.astuple(nested)).toEqual([[1, "s"], [[2, 3]]]);
    expect(attr.asdict(nested, { recurse: false })._a).toBe(nested._a);
    expect(attr.astuple(nested, { retain_collection_types: true })[1]).toEqual(new Set([[2, 3]]));
  });

  test("take classes and functions as factories", () => {
    expect(attr.asdict(nested._a, { dict_factory: Map })).toEqual(
      new Map([
        ["_a", 1],
        ["b", "s"],
      ]),
    );
    expect(Object.isFrozen(attr.astuple(nested, { tuple_factory: Object.freeze })[0])).toBe(true);
    expect(attr.astuple(nested._a, { tuple_factory: Array })).toEqual([1, "s"]);
    expect(() => attr.asdict(nested, { dictFactory: Map })).toThrow('did you mean "dict_factory"');
  });

  test("a serializer gets None for the instance and attribute inside a collection", () => {
    const value_serializer = (inst, attribute, value) =>
      Array.isArray(value)
        ? value
        : [inst?.b ?? inst, attribute?.name ?? attribute, value].map(String).join();
    expect(attr.asdict(new Pair(1, [2]), { value_serializer })).toEqual({ _a: "2,_a,1", b: ["null,null,2"] });
  });

  test("filters pick by name, Attribute and class", () => {
    const keys = (filter) => Object.keys(attr.asdict(nested._a, { filter }));
    expect(
      [
        filters.include("b"),
        filters.include(attr.fields(Pair)._a),
        filters.exclude(Number),
        filters.exclude("b", Number),
      ].map(keys),
    ).toEqual([["b"], ["_a"], ["b"], []]);
  });
});

describe("copies", () => {
  const C = attr.make_class(
    "C",
    { _n: attr.ib({ converter: (n) => n + 1, validator: v.ge(0) }), label: attr.ib({ kw_only: true }) },
    {
      frozen: true,
      class_body: {
        __attrs_post_init__() {
          this.note = "kept";
        },
      },
    },
  );
  const c = new C(1, attr.kw({ label: "a" }));

  test("evolve goes by alias, and converts every value again", () => {
    expect(String(attr.evolve(c, { label: "b" }))).toBe('C(_n=3, label="b")');
    expect(() => attr.evolve(c, { n: -5 })).toThrow(ValueError);
    expect(() => attr.evolve(c, { _n: 1 })).toThrow(TypeError);
    expect(() => attr.evolve(c, "n")).toThrow("as one object");
  });

  test("assoc goes by name, and runs nothing", () => {
    const copy = attr.assoc(c, { _n: -5 });
    expect([{ ...copy }, c._n]).toEqual([{ _n: -5, label: "a", note: "kept" }, 2]);
    expect(() => (copy._n = 0)).toThrow(FrozenInstanceError);
    expect(() => attr.assoc(c, { n: 1 })).toThrow(AttrsAttributeNotFoundError);
  });
});

test("a version compares with the parts given", () => {
  const version = attr.__version_info__;
  expect([
    version.ge([19, 2]),
    version.equals([26]),
    version.lt(new attr.VersionInfo(26, 1, 1, "final")),
    version.gt([26, 1]),
    version.le([25]),
    version.equals("26"),
  ]).toEqual([true, true, true, false, false, false]);
  expect(() => version.lt([])).toThrow(TypeError);
});
