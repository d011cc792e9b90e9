import { cached, cachedProperties, invalidate } from "@attrs/cached-property";
import { ArgumentError, define, DefinitionError, evolve, field, frozen, setters } from "@attrs/kernel";
import { inspect } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { computed, reactive } from "vue";

/** Each form makes a subclass of `Parent` with a cached `area`. `inherited` reads it as `super.area` would. */
type Form = (Parent: any, compute: (self: any, inherited: () => unknown) => unknown) => any;
const forms: Record<string, Form> = {
  decorator: (Parent, compute) =>
    class extends Parent {
      @cached get area() {
        return compute(this, () => super.area);
      }
    },
  "experimental decorator": (Parent, compute) => {
    class Child extends Parent {
      get area() {
        return compute(this, () => super.area);
      }
    }
    const { prototype } = Child;
    Object.defineProperty(
      prototype,
      "area",
      cached(prototype, "area", Object.getOwnPropertyDescriptor(prototype, "area")!),
    );
    return Child;
  },
  "static block": (Parent, compute) =>
    class extends Parent {
      get area() {
        return compute(this, () => super.area);
      }
      static {
        cached(this, "area");
      }
    },
  plugin: (Parent, compute) => {
    const area = (self: object) => compute(self, () => Reflect.get(Parent.prototype, "area", self));
    return class extends define({}, { extends: Parent, plugins: [cachedProperties({ area })] }) {};
  },
};

describe.each(Object.entries(forms))("%s", (_, form) => {
  function setUp(options: object = {}) {
    const compute = vi.fn((self: any): unknown => self.side ** 2);
    const Square = form(class extends define({ side: Number }, options) {}, compute);
    return { compute, Square, square: new Square({ side: 2 }) };
  }

  test.each<[string, object, (instance: any) => any]>([
    ["mutable", {}, (instance) => instance],
    ["frozen", { frozen: true }, (instance) => instance],
    ["sealed", { sealed: true }, (instance) => instance],
    ["frozen from outside", {}, Object.freeze],
    ["behind a Proxy", {}, (instance) => new Proxy(instance, {})],
    ["frozen, behind a Proxy", { frozen: true }, (instance) => new Proxy(instance, {})],
    ["reactive", {}, reactive],
    [
      "behind a Proxy that throws on changes",
      {},
      (instance) => new Proxy(instance, { defineProperty: () => expect.unreachable() }),
    ],
  ])("runs on first read and after invalidate: %s", (_, options, wrap) => {
    const { compute, square } = setUp(options);
    const view = wrap(square);
    expect(compute).toHaveBeenCalledTimes(0);
    expect([view.area, view.area, compute.mock.calls.length]).toEqual([4, 4, 1]);
    invalidate(view, "area");
    expect([view.area, view.area, compute.mock.calls.length]).toEqual([4, 4, 2]);
  });

  test("caches undefined, and not a throw", () => {
    const { compute, square } = setUp();
    compute.mockImplementationOnce(() => expect.unreachable("not yet")).mockReturnValueOnce(undefined);
    expect(() => square.area).toThrow("not yet");
    expect([square.area, square.area, compute.mock.calls.length]).toEqual([undefined, undefined, 2]);
  });

  test("keeps its value, and can lose it, after an outside freeze", () => {
    const { compute, square } = setUp();
    expect([square.area, Object.freeze(square).area, compute.mock.calls.length]).toEqual([4, 4, 1]);
    invalidate(square);
    expect([square.area, compute.mock.calls.length]).toEqual([4, 2]);
  });

  test.each([false, true])("shows nowhere, and no copy has it (frozen: %s)", (frozen) => {
    const { Square, square } = setUp({ frozen });
    expect(square.area).toBe(4);
    expect([{ ...square }, structuredClone(square), JSON.stringify(square)]).toStrictEqual([
      { side: 2 },
      { side: 2 },
      '{"side":2}',
    ]);
    expect(inspect(square)).not.toContain("area");
    expect(square).toStrictEqual(new Square({ side: 2 }));
    expect(square).toStrictEqual(evolve(square, {}));
    const descriptors = { ...Object.getOwnPropertyDescriptors(square), side: { value: 5 } };
    const copies = [
      evolve(square, { side: 3 }),
      Object.create(square, { side: { value: 4 } }),
      Object.create(Square.prototype, descriptors),
    ];
    expect([...copies, square].map((each) => each.area)).toEqual([9, 16, 25, 4]);
  });

  test.each(["raw", "view"])("an instance and its reactive view share one cache (%s first)", (first) => {
    const { compute, square } = setUp();
    const [a, b] = first === "raw" ? [square, reactive(square)] : [reactive(square), square];
    expect([a.area, b.area, compute.mock.calls.length]).toEqual([4, 4, 1]);
    a.side = 3;
    invalidate(a);
    expect(b.area).toBe(9);
  });

  test("reading it on the prototype leaves instances alone", () => {
    const { Square, square } = setUp();
    expect([Square.prototype.area, square.area]).toEqual([NaN, 4]);
  });

  test("is inherited through three levels", () => {
    const { compute, Square } = setUp({ frozen: true });
    class Tile extends frozen({ colour: String }, { extends: Square }) {}
    class Glazed extends frozen({ gloss: Number }, { extends: Tile }) {}
    const tile: any = new Glazed({ side: 3, colour: "red", gloss: 1 });
    expect([tile.area, tile.area, compute.mock.calls.length]).toEqual([9, 9, 1]);
  });

  test.each(Object.keys(forms))("is overridden by the form %s, with a cache at each level", (other) => {
    const { compute, Square } = setUp({ frozen: true });
    const double = vi.fn((_, inherited) => inherited() + inherited());
    const Double = forms[other](Square, double);
    const Top = form(Double, (_, inherited: any) => inherited() + 1);
    const top = new (class extends frozen({}, { extends: Top }) {} as any)({ side: 2 });
    expect([
      top.area,
      Reflect.get(Double.prototype, "area", top),
      Reflect.get(Square.prototype, "area", top),
    ]).toEqual([9, 8, 4]);
    expect([compute.mock.calls.length, double.mock.calls.length]).toEqual([1, 1]);
    invalidate(top, "area");
    expect([top.area, compute.mock.calls.length, double.mock.calls.length]).toEqual([9, 2, 2]);
  });

  test("a mixin's plain getter stays in force below it", () => {
    const { compute, Square } = setUp();
    const Padded = (Base: any) =>
      class extends Base {
        get area() {
          return super.area + 1;
        }
      };
    const tile: any = new (class extends define({}, { extends: Padded(Square) }) {} as any)({ side: 2 });
    expect([tile.area, tile.area, compute.mock.calls.length]).toEqual([5, 5, 1]);
  });

  test("comes ahead of a subclass's catch-all Proxy", () => {
    const { compute, Square } = setUp();
    for (const read of [Reflect.get, (target: any, name: PropertyKey) => target[name]]) {
      class Dynamic extends Square {
        constructor(args: object) {
          super(args);
          return new Proxy(this, {
            get: (target, name, self) => (name in target ? read(target, name, self) : "anything"),
          });
        }
      }
      const dynamic: any = new Dynamic({ side: 2 });
      compute.mockClear();
      expect([dynamic.area, dynamic.area, dynamic.other, compute.mock.calls.length]).toEqual([
        4,
        4,
        "anything",
        1,
      ]);
      dynamic.side = 3;
      invalidate(dynamic, "area");
      expect(dynamic.area).toBe(9);
    }
  });

  test("works over a class that is not an attrs class", () => {
    const compute = vi.fn(() => 1);
    const plain = new (form(class {}, compute))();
    expect([plain.area, plain.area, compute.mock.calls.length]).toEqual([1, 1, 1]);
  });

  test("says so when it depends on itself", () => {
    const { compute, square } = setUp();
    compute.mockImplementationOnce((self) => self.area);
    expect(() => square.area).toThrow(/\.area depends on itself/);
    expect(square.area).toBe(4);
  });

  test("keeps no instance alive", async () => {
    const Holder = form(frozen({}), (self) => [self]);
    const reference = new WeakRef(new Holder().area[0]);
    await new Promise((resolve) => setTimeout(resolve));
    gc!();
    expect([reference.deref(), Holder.length]).toEqual([undefined, 0]);
  });
});

describe("invalidate", () => {
  const plugins = [cachedProperties({ double: (self) => self.n * 2, triple: (self) => self.n * 3 })];
  class Counter extends define({ n: Number }, { plugins, sealed: true }) {}

  test("forgets the named properties, or all, and a bad name changes nothing", () => {
    const counter = new Counter({ n: 1 });
    const read = () => [counter.double, counter.triple];
    read();
    counter.n = 2;
    expect(() => invalidate(counter, "double", "tripel" as never)).toThrow(
      new ArgumentError('Counter has no cached property "tripel" (did you mean "triple"?)'),
    );
    expect(read()).toEqual([2, 3]);
    invalidate(counter, "double");
    expect(read()).toEqual([4, 3]);
    invalidate(new Proxy(counter, {}));
    expect(read()).toEqual([4, 6]);
    expect(() => invalidate(null as never)).toThrow(ArgumentError);
  });

  test("called from an onSet hook, it keeps a Vue computed up to date", () => {
    const onSet = [setters.validate, (value: number, _: unknown, self: object) => (invalidate(self), value)];
    class Live extends define({ n: field(Number, { onSet }) }, { plugins }) {}
    const live = reactive(new Live({ n: 1 }));
    const shown = computed(() => live.double);
    expect(shown.value).toBe(2);
    live.n = 5;
    expect(shown.value).toBe(10);
  });
});

describe("declaring", () => {
  test("static, private and symbol getters, and a setter beside the getter", () => {
    const key = Symbol();
    let count = 0;
    class Odd {
      @cached static get shared() {
        return ++count;
      }
      @cached get #secret() {
        return ++count;
      }
      get [key]() {
        return this.#secret + this.#secret + ++count;
      }
      set [key](value: number) {
        count = value;
      }
      static {
        cached(this, key);
      }
    }
    const odd = new Odd();
    expect([Odd.shared, Odd.shared, odd[key], odd[key]]).toEqual([1, 1, 7, 7]);
    odd[key] = 10;
    invalidate(Odd, "shared");
    expect(Odd.shared).toBe(11);
  });

  test("a subclass can cache an inherited getter without changing its parent", () => {
    let count = 0;
    class Parent {
      get next() {
        return ++count;
      }
    }
    class Child extends Parent {}
    cached(Child, "next");
    const [child, parent] = [new Child(), new Parent()];
    expect([child.next, child.next, parent.next, parent.next]).toEqual([1, 1, 2, 3]);
  });

  class Shape {
    get area() {
      return 1;
    }
    draw() {}
  }
  test.each<[() => unknown, RegExp]>([
    [() => cached(Shape, "area", "aera" as never), /Shape has no getter "aera" \(did you mean "area"\?\)/],
    [() => cached(Shape, "draw"), /Shape.draw cannot be cached: it is not a getter/],
    [() => (cached as any)(Shape), /needs the name of a getter/],
    [() => (cached as any)(), /no parentheses/],
    [() => (cached as any)(new Shape(), "area"), /takes a class/],
    [() => (cached as any)(Shape.prototype, "size", undefined), /Shape.size cannot be cached/],
    [() => (cached as any)(Shape.prototype.draw, { kind: "method", name: "draw" }), /draw cannot be cached/],
    [
      () => define({ x: Number }, { plugins: [cachedProperties({ x: () => 1 })] }),
      /\.x collides with the getter/,
    ],
    [() => define({}, { name: "A", plugins: [cachedProperties({ x: 1 as never })] }), /A.x needs a function/],
  ])("refuses misuse %#", (run, message) => {
    const before = Object.getOwnPropertyDescriptor(Shape.prototype, "area")!.get;
    expect(run).toThrow(DefinitionError);
    expect(run).toThrow(message);
    expect(Object.getOwnPropertyDescriptor(Shape.prototype, "area")!.get).toBe(before);
  });
});
