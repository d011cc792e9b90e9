// Corners of Python attrs' behaviour that random hierarchies do not reach.
import { DefinitionError } from "@attrs/kernel";
import attr from "@attrs/legacy-attr";
import { describe, expect, test } from "vitest";

const { validators, converters, setters, exceptions } = attr;
const make = (these: any, options: any = {}, name = "C"): any => attr.make_class(name, these, options);
const namesOf = (Class: any) => attr.fields(Class).map((each) => each.name);

describe("repr", () => {
  test("keeps underscores, formats with a function, and takes repr_ns", () => {
    const C = make({ _a: attr.ib(), b: attr.ib({ repr: (b: any) => `<${b}>` }) }, { repr_ns: "Outer" });
    expect(attr.repr(new C(1, 2))).toBe("Outer.C(_a=1, b=<2>)");
  });

  test("marks a cycle, however long", () => {
    const C = make(["next"]);
    const first = new C(null);
    first.next = new C([first]);
    expect(attr.repr(first)).toBe("C(next=C(next=[...]))");
  });

  test("str needs a repr", () => {
    expect(() => make({}, { str: true, repr: false })).toThrow(exceptions.ValueError);
  });
});

describe("declaring", () => {
  test("a class with no attributes prints, compares and has no fields", () => {
    const C = make({});
    expect([attr.repr(new C()), new C().equals(new C()), attr.has(C), namesOf(C)]).toEqual([
      "C()",
      true,
      true,
      [],
    ]);
  });

  test("metadata is a read-only copy, and so is the Attribute", () => {
    const metadata = { unit: "m" };
    const [x] = attr.fields(make({ x: attr.ib({ metadata }) })) as any;
    metadata.unit = "km";
    expect(x.metadata).toEqual({ unit: "m" });
    expect(() => (x.metadata.unit = "cm")).toThrow(TypeError);
    expect(() => (x.name = "y")).toThrow();
  });

  test("one attr.ib serves two classes", () => {
    const shared = attr.ib({ default: 1 });
    expect([new (make({ a: shared }))().a, new (make({ b: shared }))().b]).toEqual([1, 1]);
  });

  test("__match_args__ lists the positional attributes, unless it is off or the user's", () => {
    const these = { a: attr.ib(), b: attr.ib({ kw_only: true }), c: attr.ib({ init: false }) };
    expect(make(these).__match_args__).toEqual(["a"]);
    expect(make(these, { match_args: false }).__match_args__).toBeUndefined();
    class Own {
      static __match_args__ = ["b"];
    }
    expect(attr.s({ these })(Own).__match_args__).toEqual(["b"]);
  });

  test.each([
    ["cache_hash with no hash", { cache_hash: true }],
    ["cache_hash with no init", { cache_hash: true, unsafe_hash: true, init: false }],
    ["a hash that is no boolean", { hash: 1 }],
  ])("%s is refused", (_name, options) => {
    expect(() => make({}, options)).toThrow(DefinitionError);
  });

  test("fields and fields_dict refuse what is not an attrs class", () => {
    expect(() => attr.fields(class {})).toThrow(exceptions.NotAnAttrsClassError);
    expect(() => attr.fields_dict(class {})).toThrow(exceptions.NotAnAttrsClassError);
  });
});

describe("a transformer", () => {
  const these = () => ({ a: attr.ib({ default: 1 }), b: attr.ib() });

  test("runs before the order of defaults is judged", () => {
    const field_transformer = (_cls: any, fields: any[]) => fields.toReversed();
    expect(namesOf(make(these(), { field_transformer }))).toEqual(["b", "a"]);
    expect(() => make({ b: attr.ib(), a: attr.ib({ default: 1 }) }, { field_transformer })).toThrow(
      exceptions.ValueError,
    );
  });

  test("may be a generator, and may drop an attribute", () => {
    function* field_transformer(_cls: any, fields: any[]) {
      for (const each of fields) if (each.name !== "a") yield each.evolve({ alias: "bee" });
    }
    const C = make(these(), { field_transformer });
    expect(attr.repr(new C(attr.kw({ bee: 2 })))).toBe("C(b=2)");
  });
});

describe("initialising", () => {
  test("pre-init gets the arguments, with defaults filled in", () => {
    const seen: any[] = [];
    const class_body = { __attrs_pre_init__: (x: any, y: any) => seen.push(x, y) };
    new (make({ x: attr.ib(), y: attr.ib({ default: 2 }) }, { class_body }))(1);
    expect(seen).toEqual([1, 2]);
  });

  test("validators see every attribute, converted", () => {
    const seen: any[] = [];
    const validator = (self: any, _: any, value: any) => seen.push(value, self.y);
    new (make({ x: attr.ib({ converter: Number, validator }), y: attr.ib({ converter: Number }) }))("1", "2");
    expect(seen).toEqual([1, 2]);
  });

  test("a default from a factory is converted too", () => {
    expect(new (make({ x: attr.ib({ factory: () => "7", converter: Number }) }))().x).toBe(7);
  });

  test("pipe and optional hand a Converter what it asks for", () => {
    const label = attr.Converter((value: any, self: any, field: any) => `${self.a}.${field.name}=${value}`, {
      takes_self: true,
      takes_field: true,
    });
    const converter = converters.optional(converters.pipe(Number, label));
    const C = make({ a: attr.ib(), b: attr.ib({ converter }) });
    expect([new C("p", "01").b, new C("p", null).b]).toEqual(["p.b=1", null]);
  });
});

describe("assignment", () => {
  const checked = () => attr.ib({ converter: Number, validator: validators.gt(0) });

  test("attr.s runs nothing, and attr.define converts and validates", () => {
    const old = new (make({ x: checked() }))(1);
    old.x = "-1";
    expect(old.x).toBe("-1");
    const modern: any = new (attr.define({ these: { x: checked() } })(class D {}) as any)(1);
    modern.x = "2";
    expect(() => (modern.x = "-1")).toThrow(exceptions.ValueError);
    expect(modern.x).toBe(2);
  });

  test("setters.validate obeys the switch, and hooks do not run in the constructor", () => {
    const calls: any[] = [];
    const note = (_self: any, _field: any, value: any) => (calls.push(value), value);
    const instance = new (make({ x: checked() }, { on_setattr: [note, setters.validate] }))(1);
    validators.disabled(() => (instance.x = -1));
    expect([instance.x, calls]).toEqual([-1, [-1]]);
  });

  test("a frozen class refuses hooks", () => {
    const { validate } = setters;
    expect(() => make(["x"], { frozen: true, on_setattr: validate })).toThrow(exceptions.ValueError);
    expect(() => make({ x: attr.ib({ on_setattr: validate }) }, { frozen: true })).toThrow(
      exceptions.ValueError,
    );
  });
});

describe("evolve and assoc", () => {
  const C = make({ _key: attr.ib(), inst: attr.ib(), note: attr.ib({ init: false, default: "" }) });

  test("evolve resets what is no argument, and keeps nested instances as they are", () => {
    const inner = new C(0, 0);
    const original = Object.assign(new C(inner, 1), { note: "kept?" });
    const copy = attr.evolve(original, { inst: 2 });
    expect([copy.inst, copy.note]).toEqual([2, ""]);
    expect(copy._key).toBe(inner);
  });

  test("each refuses the other's spelling of a private name", () => {
    expect(() => attr.evolve(new C(1, 1), { _key: 2 })).toThrow(TypeError);
    expect(() => attr.assoc(new C(1, 1), { key: 2 })).toThrow(exceptions.AttrsAttributeNotFoundError);
  });
});

describe("comparing", () => {
  test("a subclass's instance is neither equal to its parent's nor ordered with it", () => {
    const A = make(["x"]);
    const B = make({}, { bases: [A] }, "B");
    expect(new A(1).equals(new B(1))).toBe(false);
    expect(() => new A(1).lt(new B(2))).toThrow(TypeError);
  });

  test("cmp_using derives the other relations from eq and one of them", () => {
    const key = attr.cmp_using({
      eq: (a: any, b: any) => a.length === b.length,
      ge: (a: any, b: any) => a.length >= b.length,
    });
    const C = make({ x: attr.ib({ cmp: key }) });
    expect([new C("z").lt(new C("aa")), new C("z").le(new C("a")), new C("z").gt(new C("a"))]).toEqual([
      true,
      true,
      false,
    ]);
    expect(() => attr.cmp_using({ lt: () => true })).toThrow(exceptions.ValueError);
  });

  test("auto_detect keeps the user's equals, unless eq is set", () => {
    const body = () =>
      class {
        equals() {
          return "mine";
        }
      };
    const verdicts = [{}, { eq: true }].map((options) => {
      const C: any = attr.s({ these: { x: attr.ib() }, auto_detect: true, ...options })(body());
      return new C(1).equals(new C(1));
    });
    expect(verdicts).toEqual(["mine", true]);
  });
});

describe("validators", () => {
  const check = (validator: any, value: any) => () => new (make({ x: attr.ib({ validator }) }))(value);

  test("in_ takes a string, a Set and an enum", () => {
    expect(check(validators.in_("abc"), "bc")).not.toThrow();
    expect(check(validators.in_("abc"), null)).toThrow(exceptions.ValueError);
    expect(check(validators.in_(new Set([1])), 1)).not.toThrow();
    expect(check(validators.in_({ Red: "red" }), "Red")).toThrow(exceptions.ValueError);
  });

  test("deep_mapping takes either validator alone, but not none", () => {
    const value_validator = [validators.instance_of(Number), validators.gt(0)];
    expect(check(validators.deep_mapping({ value_validator }), { a: 1 })).not.toThrow();
    expect(check(validators.deep_mapping({ value_validator }), new Map([["a", 0]]))).toThrow(
      exceptions.ValueError,
    );
    expect(() => validators.deep_mapping({})).toThrow(exceptions.ValueError);
  });

  test("an empty list accepts anything, and optional takes a list", () => {
    expect(check([], null)).not.toThrow();
    const validator = validators.optional([validators.instance_of(Number), validators.gt(0)]);
    expect(check(validator, null)).not.toThrow();
    expect(check(validator, "1")).toThrow(TypeError);
  });
});
