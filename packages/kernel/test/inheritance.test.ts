import {
  attach,
  define,
  DefinitionError,
  evolve,
  field,
  fields,
  frozen,
  has,
  init,
  initSubclass,
  makeClass,
  override,
  postInit,
  register,
  t,
} from "@attrs/kernel";
import { EventEmitter } from "node:events";
import { setImmediate } from "node:timers/promises";
import { describe, expect, test } from "vitest";

const layout = (Class) =>
  fields(Class)
    .map(({ name, inherited }) => (inherited ? `(${name})` : name))
    .join(" ");

class Server extends define({
  host: t.nullable(String),
  port: field(Number, { default: 80, converter: Number, validator: (n) => n > 0 }),
  up: field({ default: true }),
}) {}

describe("fields", () => {
  test("inherited ones come first, and a redeclared one moves last", () => {
    const Child = define({ tls: Boolean, host: Number }, { extends: Server });
    expect(layout(Child)).toBe("(port) (up) tls host");
    expect(Object.keys(new Child({ tls: true, host: 1 }))).toEqual(["port", "up", "tls", "host"]);
    expect(layout(Server)).toBe("host port up");
  });

  test("override changes just the options given, in place", () => {
    const Secure = define({ port: override({ default: 443 }) }, { extends: Server });
    expect(layout(Secure)).toBe("(host) port (up)");
    expect([new Secure({ host: "" }).port, new Secure({ host: "", port: "80" }).port]).toEqual([443, 80]);
    expect(() => new Secure({ host: "", port: -1 })).toThrow("port is invalid");
    expect(new Server({ host: "" }).port).toBe(80);
    expect(
      new (define({ port: override({ factory: () => "8" }) }, { extends: Secure }))({ host: "" }).port,
    ).toBe(8);
  });

  test("override needs something to override", () => {
    expect(() => makeClass("C", { prot: override({}) }, { extends: Server })).toThrow(
      "C.prot overrides nothing",
    );
  });

  test.each([
    [t.nullable(String), String, true],
    [String, t.literal("a"), true],
    [t.array(Error), t.tuple(TypeError, RangeError), true],
    [t.union(Number, t.set(Object)), t.set(Date), true],
    [Array, t.array(String), true],
    [t.of(), Number, true],
    [String, t.optional(String), false],
    [Number, String, false],
    [t.literal(1, 2), t.literal(2, 3), false],
    [TypeError, Error, false],
    [t.array(String), t.array(Number), false],
  ])("override may only narrow a type, case %#", (old, replacement, isAllowed) => {
    const make = () => makeClass("C", { x: override(replacement) }, { extends: define({ x: old }) });
    if (isAllowed) expect(fields(make())[0].type).toBe(replacement);
    else expect(make).toThrow("C.x may only narrow its type");
  });
});

describe("construction", () => {
  test("runs once, for the most derived definition, with every ancestor's class validator", () => {
    const trace = [];
    class A extends define(
      { a: field({ converter: (n) => (trace.push("convert"), n) }) },
      { positional: ["a"], validator: () => void trace.push("A") },
    ) {
      #note = "kept";
      [postInit]() {
        trace.push(`post ${Object.keys(this)}`);
      }
      note() {
        return this.#note;
      }
    }
    class B extends frozen({ b: Number }, { extends: A, validator: () => void trace.push("B") }) {}
    class C extends define({ c: Number }, { extends: B, positional: ["c"] }) {}
    const c = new C(3, { a: 1, b: 2 });
    expect(trace).toEqual(["convert", "A", "B", "post a,b,c"]);
    expect([Object.isFrozen(c), c instanceof A, c.note()]).toEqual([true, true, "kept"]);
  });

  test("superArgs feeds a foreign constructor, for subclasses too", () => {
    class Widget {
      constructor(...args) {
        Object.defineProperty(this, "received", { value: args });
      }
      set size(_ignored) {}
    }
    expect(new (define({ id: Number }, { extends: Widget }))({ id: 1 }).received).toEqual([]);
    const Button = define({ id: Number }, { extends: Widget, superArgs: ({ id }) => [id, "button"] });
    const icon = new (define({ size: Number }, { extends: Button, positional: ["id", "size"] }))(7, 2);
    expect([icon.received, { ...icon }]).toEqual([[7, "button"], { id: 7, size: 2 }]);
    expect(new (define({}, { extends: EventEmitter }))().emit("x")).toBe(false);
  });

  test("a method that a user wrote wins, unless its class is foreign", () => {
    class Custom extends define({ a: Number }) {
      toString() {
        return `<${super.toString()}>`;
      }
    }
    class Child extends define({ b: Number }, { extends: Custom }) {}
    class Grandchild extends define({}, { extends: Child }) {}
    expect(String(new Grandchild({ a: 1, b: 2 }))).toBe("<Grandchild(a=1, b=2)>");
    expect(String(new (makeClass("Stamp", {}, { extends: Date }))())).toBe("Stamp()");
  });
});

describe("attach", () => {
  test("a newer default beats an ancestor's initialiser, also in the classes that inherit it", () => {
    class Server {
      port = 80;
      constructor(args: any) {
        init(this, args, Server);
      }
    }
    attach(Server, { port: Number });
    class Secure extends Server {
      constructor(args: any) {
        super(args);
        init(this, args, Secure);
      }
    }
    attach(Secure, { port: override({ default: 443 }) });
    class Named extends define({}, { extends: Secure }) {}

    expect([new Server({}).port, new Secure({}).port, new Named({}).port]).toEqual([80, 443, 443]);
    expect(new Named({ port: 1 }).port).toBe(1);
  });

  class Point {
    x;
    y = 5;
    constructor(args) {
      init(this, args, Point);
    }
  }
  attach(Point, { x: field({ converter: Number }), y: Number });
  class Point3 extends Point {
    y = 6;
    z = 7;
    constructor(args) {
      super(args);
      init(this, args, Point3);
    }
  }
  attach(Point3, { z: Number }, { frozen: true });

  test("equips a class in place, and property initialisers act as defaults", () => {
    expect(String(new Point({ x: "1" }))).toBe("Point(x=1, y=5)");
    expect(String(new Point3({ x: 1 }))).toBe("Point3(x=1, y=6, z=7)");
    expect(String(evolve(new Point3({ x: 1, y: 2, z: 3 }), { x: "4" }))).toBe("Point3(x=4, y=2, z=3)");
    expect(() => new Point()).toThrow('Point: missing argument "x"');
  });

  test("mixes with define in both directions", () => {
    expect(String(new (makeClass("Tagged", { tag: String }, { extends: Point }))({ x: 1, tag: "" }))).toBe(
      'Tagged(x=1, y=5, tag="")',
    );
    class Named extends Server {
      constructor(args) {
        super(args);
        init(this, args, Named);
      }
    }
    attach(Named, { name: String });
    expect(new Named({ name: "a", host: "", port: "1" })).toMatchObject({ name: "a", port: 1 });
  });

  test("a refused class is left as it was", () => {
    class Plain {}
    expect(() => attach(Plain, { toString: Number })).toThrow(DefinitionError);
    expect([has(Plain), Reflect.ownKeys(Plain.prototype)]).toEqual([false, ["constructor"]]);
    expect(() => attach(Point, {})).toThrow("Point is already an attrs class");
    expect(() => attach(Plain, {}, { extends: Point })).toThrow("neither extends nor superArgs");
    expect(() => attach(() => {}, {})).toThrow("takes a class");
    expect(() => init(new Plain(), {}, Plain)).toThrow("init() takes the class");
  });
});

describe("initSubclass", () => {
  function root() {
    const seen = [];
    class Root extends define({ a: field({ default: 1 }) }) {
      static [initSubclass](Subclass) {
        expect(this).toBe(Subclass);
        seen.push(`${Subclass.name}: ${layout(Subclass)}`);
      }
    }
    return { Root, seen };
  }

  test("runs at definition for makeClass, attach and register", () => {
    const { Root, seen } = root();
    const Made = makeClass("Made", { b: Number }, { extends: Root });
    attach(class Attached extends Root {}, { c: Number });
    class Eager extends define({ d: Number }, { extends: Root }) {
      static {
        register(this);
      }
    }
    const expected = ["Made: (a) b", "Attached: (a) c", "Eager: (a) d"];
    expect(seen).toEqual(expected);
    [new Root(), new Made({ b: 1 }), new Eager({ d: 1 })];
    expect(seen).toEqual(expected);
  });

  test("otherwise runs on first construction, ancestors first, and never for an intermediate", () => {
    const { Root, seen } = root();
    class Child extends define({}, { extends: Root }) {}
    class Grandchild extends define({}, { extends: Child }) {}
    expect(seen).toEqual([]);
    [new Grandchild(), new Grandchild(), new Child(), new (define({}, { extends: Root }))()];
    expect(seen).toEqual(["Child: (a)", "Grandchild: (a)"]);
  });
});

test("no class is kept alive once the program drops it", async () => {
  class Root extends define({ x: field({ converter: Number }) }) {
    static [initSubclass]() {}
  }
  const dropped = (() =>
    [
      class extends Root {},
      class extends define({}, { extends: Root }) {},
      makeClass("Made", { x: Number }),
    ].map((Class) => {
      String(evolve(new Class({ x: 1 })));
      return new WeakRef(Class);
    }))();
  for (let round = 0; round < 20 && dropped.some((ref) => ref.deref()); round++) {
    await setImmediate();
    gc();
  }
  expect(dropped.map((ref) => ref.deref())).toEqual([undefined, undefined, undefined]);
  expect(has(Root)).toBe(true);
});
