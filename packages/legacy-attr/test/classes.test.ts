import { ArgumentError, describe as describeClass, FrozenError } from "@attrs/kernel";
import attr from "@attrs/legacy-attr";
import { inspect } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { reactive } from "vue";

const { FrozenInstanceError, UnannotatedAttributeError } = attr.exceptions;
const xy = () => ({ x: attr.ib(), y: attr.ib({ default: 0 }) });
const Point = attr.make_class("Point", xy());

describe("declaring", () => {
  test("runs on the path that the suite is named for", () => {
    expect(describeClass(Point).compiled).toBe(process.env.ATTRS_PATH === "compiled");
  });

  test("needs no decorator syntax, and leaves the class as written alone", () => {
    class B {
      static count = 1;
      #secret = 7;
      reveal() {
        return this.#secret + this.x;
      }
    }
    for (const Final of [
      attr.s({ these: xy() })(B),
      attr.s(B, { these: xy() }),
      attr.define({ these: xy() })(B),
    ]) {
      expect([Final.name, Final.count, new Final(1).reveal(), inspect(new Final(1))]).toEqual([
        "B",
        1,
        8,
        "B(x=1, y=0)",
      ]);
    }
    expect(attr.has(B)).toBe(false);
  });

  test("inside a class that extends attr.Base, its own name makes instances of the returned class", () => {
    const Final = attr.s({ these: xy() })(
      class Inner extends attr.Base {
        moved() {
          return new Inner(this.x + 1);
        }
      },
    );
    expect(new Final(1).moved()).toStrictEqual(new Final(2));
  });

  test("make_class takes a list of names, and a class body", () => {
    const C = attr.make_class("C", ["a", "b"], {
      class_body: {
        LIMIT: 3,
        get sum() {
          return this.a + this.b;
        },
      },
    });
    expect([new C(1, 2).sum, new C(1, 2).LIMIT, C.LIMIT, C.__match_args__]).toEqual([3, 3, 3, ["a", "b"]]);
  });

  test("auto_attribs lets these hold bare types", () => {
    const C = attr.s({ auto_attribs: true, these: { x: Number, y: attr.ib({ default: 1 }) } })(class C {});
    expect([attr.fields(C).x.type, String(new C(5))]).toEqual([Number, "C(x=5, y=1)"]);
    expect(() => attr.s({ these: { x: Number } })(class C {})).toThrow(
      /C.x must be an attr.ib.*auto_attribs/,
    );
    expect(() => attr.s({ auto_attribs: true })(class C {})).toThrow(UnannotatedAttributeError);
    expect(() => attr.s({ auto_attribs: true })(class C {})).toThrow("@attr.ib() x");
  });

  test("a Python user's mistakes show the right form", () => {
    const InBody = attr.s(
      class C {
        x = attr.ib();
      },
    );
    for (const args of [[1], [], [1]])
      expect(() => new InBody(...args)).toThrow(/^C.x is assigned attr.ib\(\).*write @attr.ib\(\) x/);
    expect(() =>
      attr.s(
        class C {
          static x = attr.ib();
        },
      ),
    ).toThrow("write @attr.ib() x");
    expect(() => attr.s({ add_init: false })(class C {})).toThrow(
      'C has the option "add_init", which attrs removed: use init',
    );
    expect(() => attr.make_class("C", { y: attr.ib({ default: 0 }), x: attr.ib() })).toThrow(
      /^C.x is a mandatory .*kw_only: true/,
    );
    expect(() => attr.make_class("C", {}, [Point])).toThrow("as one object");
    expect(() => attr.make_class("C", {}, { bases: Point })).toThrow("list of classes");
    expect(() => attr.make_class("C", {}, { frozen: 1 })).toThrow("C has a bad option frozen");
    expect(() => attr.s()(5)).toThrow("takes a class");
  });

  test("options with no effect are accepted", () => {
    expect(String(new (attr.make_class("C", ["x"], { weakref_slot: false }))(1))).toBe("C(x=1)");
  });
});

describe("arguments", () => {
  test("a plain object is a positional value, and attr.kw marks keywords", () => {
    expect(new Point({ y: 1 }).x).toEqual({ y: 1 });
    expect(String(new Point(attr.kw({ y: 2, x: 1 })))).toBe("Point(x=1, y=2)");
  });

  test.each([
    [[], 'Point: missing argument "x"'],
    [[1, attr.kw({ z: 1 })], 'unknown argument "z"'],
    [[1, attr.kw({ x: 1 })], '"x" is given by position and by keyword'],
    [[1, 2, { z: 1 }], "takes 2 positional arguments (x, y) but got 3: wrap keyword arguments in attr.kw"],
    [[attr.kw({}), 1], "must be the last argument"],
    [[1, attr.kw(JSON.parse('{"__proto__":{"y":5}}'))], 'unknown argument "__proto__"'],
  ])("a bad call is an ArgumentError and a TypeError, case %#", (args, message) => {
    for (const expected of [message, ArgumentError, TypeError])
      expect(() => new Point(...args)).toThrow(expected);
  });
});

describe("initialising", () => {
  test("follows the body's properties, and a property initialiser acts as a default", () => {
    const C = attr.s({ these: xy() })(
      class {
        x = 5;
        log = [];
        __attrs_post_init__() {
          this.log.push(this.x);
        }
      },
    );
    expect([new C().log, new C(1).log]).toEqual([[5], [1]]);
  });

  test("with init: false the user's constructor calls __attrs_init__, and the freeze waits for it", () => {
    const Parent = attr.make_class("Parent", ["x"]);
    const body = class Child extends Parent {
      constructor(x, y = 2) {
        super();
        this.__attrs_init__(x, y);
        this.y *= 10;
      }
    };
    const these = { y: attr.ib() };
    for (const Child of [attr.s({ these, init: false, frozen: true })(body), attr.frozen({ these })(body)]) {
      expect(String(new Child(1))).toBe("Child(x=1, y=20)");
      expect(String(attr.evolve(new Child(1), { y: 3 }))).toBe("Child(x=1, y=30)");
      expect(() => (new Child(1).y = 0)).toThrow(FrozenInstanceError);
    }
    expect("__attrs_init__" in new Parent(1)).toBe(false);
  });

  test("with init: false and no constructor, the parent's initialiser serves", () => {
    expect(
      String(new (attr.make_class("C", { z: attr.ib({ init: false }) }, { bases: [Point], init: false }))(1)),
    ).toBe("C(x=1, y=0, z=NOTHING)");
  });

  test("a plain subclass shares the attributes, and slots leave it room", () => {
    const Slotted = attr.make_class("Slotted", xy(), { slots: true });
    class Plain extends Slotted {
      extra = 1;
      constructor() {
        super(7);
      }
    }
    expect([String(new Plain()), new Plain().extra]).toEqual(["Plain(x=7, y=0)", 1]);
    expect(() => (new Slotted(1).extra = 1)).toThrow(TypeError);
  });

  test("__attrs_init_subclass__ runs once, with the final class and all its fields", () => {
    const seen = [];
    const Root = attr.s({ these: xy() })(
      class Root {
        static __attrs_init_subclass__(cls) {
          seen.push([this, cls, attr.fields(cls).length]);
        }
      },
    );
    const Child = attr.make_class("Child", { z: attr.ib({ default: 0 }) }, { bases: [Root], slots: true });
    const Mixed = attr.make_class("Mixed", {}, { bases: [attr.make_class("Other", {}), Root] });
    new Child(1);
    expect(seen).toEqual([
      [Child, Child, 3],
      [Mixed, Mixed, 2],
    ]);
  });
});

describe("several bases", () => {
  const named = (name, bases, class_body = {}) => attr.make_class(name, {}, { bases, class_body });
  const A = named("A", [], { who: () => "A", LEVEL: "A" });
  const B = named("B", [A]);
  const C = named("C", [A], { who: () => "C", LEVEL: "C" });
  const D = named("D", [B, C]);

  test("resolve members in C3 order, with instanceof true for each", () => {
    expect([new D().who(), D.LEVEL, new B().who(), new (named("E", [D]))().who()]).toEqual([
      "C",
      "C",
      "A",
      "C",
    ]);
    expect(
      [A, B, C, D].every((Class) => new D() instanceof Class && new (class extends D {})() instanceof Class),
    ).toBe(true);
    expect([new B() instanceof C, new D() instanceof named("F", [C]), null instanceof C]).toEqual([
      false,
      false,
      false,
    ]);
  });

  test("are refused where there is no order, or a constructor could not run", () => {
    expect(() => named("X", [A, B])).toThrow("X has bases with no consistent method resolution order: A, B");
    expect(() => named("X", [A, A])).toThrow("no consistent");
    expect(() => named("X", [A, Map])).toThrow("X cannot run the constructor of Map");
    expect(() => named("X", [A, named("Failure", [Error])])).toThrow("constructor of Error");
  });
});

describe("dunder methods", () => {
  test("NaN differs from itself, yet hashes steadily", () => {
    const nan = new (attr.make_class("C", ["x"], { frozen: true }))(NaN);
    expect([nan.equals(nan), nan.hashCode() === nan.hashCode()]).toEqual([false, true]);
  });

  test("an unhashable instance says how to become hashable, and one with eq off hashes by identity", () => {
    expect(() => new Point(1).hashCode()).toThrow(/^Point is unhashable: set frozen or unsafe_hash/);
    const C = attr.make_class("C", ["x"], { eq: false });
    const c = new C(1);
    expect([
      c.equals(c),
      c.equals(new C(1)),
      c.hashCode() === c.hashCode(),
      c.hashCode() === new C(1).hashCode(),
    ]).toEqual([true, false, true, false]);
  });

  test("cache_hash computes once, and no copy takes the cache along", () => {
    const key = vi.fn((x) => x);
    const C = attr.make_class("C", { x: attr.ib({ eq: key }) }, { frozen: true, cache_hash: true });
    const c = new C(1);
    [c.hashCode(), c.hashCode()];
    expect(key).toHaveBeenCalledTimes(1);
    expect([attr.evolve(c, { x: 2 }).hashCode(), attr.assoc(c, { x: 2 }).hashCode()]).toEqual([
      new C(2).hashCode(),
      new C(2).hashCode(),
    ]);
  });

  test("order is refused across classes, and cmp_using supplies one", () => {
    expect(() => new Point(1).lt(new (attr.make_class("Other", ["x"]))(1))).toThrow(TypeError);
    const cmp = attr.cmp_using({
      eq: (a, b) => a.length === b.length,
      lt: (a, b) => a.length < b.length,
      class_name: "ByLength",
    });
    const C = attr.make_class("C", { x: attr.ib({ cmp }) });
    expect([
      new C("a").equals(new C("b")),
      new C("z").lt(new C("aa")),
      new C("a").equals(new C(["a"])),
    ]).toEqual([true, true, false]);
  });

  test("toString is the user's unless str is set; repr is the user's only where none is generated", () => {
    const body = class C {
      toString() {
        return "mine";
      }
    };
    const show = (options) => {
      const c = new (attr.s({ these: xy(), ...options })(body))(1);
      return [String(c), attr.repr(c)];
    };
    expect(show({})).toEqual(["mine", "C(x=1, y=0)"]);
    expect(show({ str: true })).toEqual(["C(x=1, y=0)", "C(x=1, y=0)"]);
    expect(show({ auto_detect: true })).toEqual(["mine", "mine"]);
    expect(show({ repr_ns: "outer" })[1]).toBe("outer.C(x=1, y=0)");
    expect(String(new (attr.make_class("D", {}, { bases: [attr.s({ repr: false })(body)] }))())).toBe("D()");
    expect(() => show({ str: true, repr: false })).toThrow("C can only have str");
  });

  test("__getstate__ and __setstate__ round-trip with no converter, and come with slots", () => {
    const C = attr.make_class(
      "C",
      { x: attr.ib({ converter: (x) => x + 1 }) },
      { slots: true, frozen: true },
    );
    for (const state of [new C(1).__getstate__(), [2]]) {
      const copy = Object.create(C.prototype);
      copy.__setstate__(state);
      expect(copy).toStrictEqual(new C(1));
      expect(() => (copy.x = 0)).toThrow(FrozenInstanceError);
    }
    expect("__getstate__" in new Point(1)).toBe(false);
  });
});

describe("frozen", () => {
  const Frozen = attr.make_class("Frozen", xy(), {
    frozen: true,
    class_body: {
      __attrs_post_init__() {
        this.y += 1;
      },
    },
  });

  test("throws FrozenInstanceError once post-init is over, through a Proxy too", () => {
    for (const frozen of [new Frozen(1), new Proxy(new Frozen(1), {}), reactive(new Frozen(1))]) {
      for (const expected of [FrozenInstanceError, FrozenError, "Frozen.x cannot be assigned"])
        expect(() => (frozen.x = 2)).toThrow(expected);
      expect(() => delete frozen.x).toThrow(TypeError);
      expect({ ...frozen }).toEqual({ x: 1, y: 1 });
    }
  });

  test("an exception locks only its fields, has args, and compares by identity", () => {
    const Failure = attr.frozen({ these: xy() })(class Failure extends Error {});
    const failure = Object.assign(new Failure(1), { status: 500 });
    expect([String(failure), failure.args, failure.equals(new Failure(1))]).toEqual([
      "Failure: x=1, y=0",
      [1, 0],
      false,
    ]);
    expect(() => (failure.x = 2)).toThrow(FrozenInstanceError);
  });
});
