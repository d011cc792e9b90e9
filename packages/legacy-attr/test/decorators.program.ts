// Compiled and run under every flavour of decorators by decorators.test.ts, which also type-checks it.
import attr from "@attrs/legacy-attr";
import { expect, test } from "vitest";

const names = (Class: object) => Array.from(attr.fields(Class), (attribute) => attribute.name);

@attr.s({ frozen: true })
class A extends attr.Base {
  static origin = "A";
  #calls = 0;
  @attr.ib() x!: number;
  @attr.ib({ default: 0, kw_only: true }) y!: number;

  count() {
    return ++this.#calls;
  }
  describe() {
    return `A ${this.x}`;
  }
  twin() {
    return new A(this.x, attr.kw({ y: this.y }));
  }
}

test("a decorated class keeps its name, statics and private members", () => {
  const a = new A(1, attr.kw({ y: 2 }));
  expect([attr.repr(a), A.name, A.origin, a.count(), a.count()]).toEqual(["A(x=1, y=2)", "A", "A", 1, 2]);
  expect(() => (a.x = 2)).toThrow(attr.exceptions.FrozenInstanceError);
});

test("its own name, inside its body, means the returned class", () => {
  @attr.define
  class B extends A {
    @attr.ib({ converter: Number }) b!: number;
    note = "kept";
    static of(b: string) {
      return new B(0, b);
    }
  }
  const twin = new A(1).twin();
  expect([twin.equals(new A(1)), twin.count(), B.of("2").equals(new B(0, 2)), B.of("2").note]).toEqual([
    true,
    1,
    true,
    "kept",
  ]);
  expect(() => (twin.x = 2)).toThrow(attr.exceptions.FrozenInstanceError);
});

test("subclasses call super, and siblings never see each other's fields", () => {
  @attr.s
  class B extends A {
    @attr.ib({ converter: Number }) b!: number;
    override describe() {
      return `B ${super.describe()}`;
    }
  }
  @attr.s()
  class C extends A {
    @attr.ib() c: number = 9;
  }
  expect([A, B, C].map(names)).toEqual([
    ["x", "y"],
    ["x", "y", "b"],
    ["x", "y", "c"],
  ]);
  expect([new B(1, "2").describe(), new B(1, "2").b, new C(1).c, new C(1, 3).c]).toEqual(["B A 1", 2, 9, 3]);
  expect(attr.repr(new (attr.make_class("D", { z: attr.ib({ default: 1 }) }, { bases: [A] }))(5))).toBe(
    "D(x=5, y=0, z=1)",
  );
});

test("methods serve as validator, default and converter", () => {
  const high = attr.ib();
  @attr.define
  class Range extends attr.Base {
    @attr.field() low!: number;
    @high high!: number;

    // esbuild parses this decorator only in parentheses.
    // prettier-ignore
    @(high.default)
    makeHigh() {
      return `${this.low + 1}`;
    }
    @high.converter
    toNumber(_attribute: attr.Attribute, value: string) {
      return Number(value);
    }
    @high.validator
    check(attribute: attr.Attribute, value: number) {
      if (value < this.low) throw new RangeError(`${attribute.name} is below ${this.low}`);
    }
  }
  const range = new Range(1);
  expect([range.high, range.makeHigh()]).toEqual([2, "2"]);
  expect(() => (range.high = 0)).toThrow("high is below 1");
});

test("__attrs_init_subclass__ sees the final class once, with its fields and statics", () => {
  const seen: unknown[] = [];
  @attr.s
  class Root extends attr.Base {
    static tag = "root";
    static __attrs_init_subclass__() {
      seen.push([this, this.tag, names(this)]);
    }
  }
  @attr.define
  class Child extends Root {
    static override tag = "child";
    @attr.ib() x!: number;
  }
  new Child(1);
  expect(seen).toEqual([[Child, "child", ["x"]]]);
});

test("a constructor of the user's own is found by auto_detect", () => {
  @attr.define
  class Half extends attr.Base {
    @attr.ib() x!: number;
    constructor(whole: number) {
      super();
      this.__attrs_init__(whole / 2);
    }
  }
  expect(new Half(4).x).toBe(2);
});

test("mistakes show the right form", () => {
  @attr.s
  class Assigned extends attr.Base {
    x = attr.ib();
  }
  expect(() => new Assigned(1)).toThrow("write @attr.ib() x");
  expect(() => {
    class Bare {
      // @ts-expect-error no parentheses
      @attr.ib x!: number;
    }
    return Bare;
  }).toThrow("@attr.ib() x");
  expect(() => {
    @attr.s
    class Late extends attr.Base {
      @attr.ib({ default: 0 }) x!: number;
      @attr.ib() y!: number;
    }
    return Late;
  }).toThrow("Late.y is a mandatory attribute after one with a default");
});
