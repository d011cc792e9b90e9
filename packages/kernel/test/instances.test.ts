import {
  AttrsError,
  define,
  evolve,
  field,
  frozen,
  FrozenError,
  makeClass,
  postInit,
  setters,
  ValidationError,
} from "@attrs/kernel";
import assert from "node:assert";
import { inspect } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { computed, reactive } from "vue";
import { caught } from "./caught";

const guarded = field(Number, { converter: Number, validator: (n) => n >= 0 });
class Mutable extends define({ a: Number, x: guarded, z: Number }) {}
class Frozen extends frozen({ a: Number, x: guarded, z: Number }) {}
const values = { a: 1, x: 2, z: 3 };

describe.each([Mutable, Frozen])("an instance of $name is an ordinary object", (Class) => {
  test("that shows its values, in order, and nothing else", () => {
    const instance = new Class({ z: 3, x: "2", a: 1 });
    expect(Object.keys(instance)).toEqual(["a", "x", "z"]);
    expect(Reflect.ownKeys({ ...instance })).toEqual(["a", "x", "z"]);
    expect(JSON.stringify(instance)).toBe('{"a":1,"x":2,"z":3}');
    expect(structuredClone(instance)).toStrictEqual(values);
    expect(inspect([instance])).toBe(`[ ${Class.name}(a=1, x=2, z=3) ]`);
  });

  test("that test frameworks compare by value", () => {
    const [one, twin, other] = [2, 2, 4].map((x) => new Class({ ...values, x }));
    expect(one).toStrictEqual(twin);
    expect(one).not.toEqual(other);
    assert.deepStrictEqual(one, twin);
    assert.notDeepStrictEqual(one, other);
  });
});

describe("assignment", () => {
  test("converts, then validates, and a failure leaves the old value", () => {
    const instance = new Mutable(values);
    instance.x = "7";
    expect(() => (instance.x = "-1")).toThrow("Mutable.x is invalid");
    expect(instance.x).toBe(7);
  });

  test("only a mutable field with a hook is an accessor", () => {
    const accessors = (instance) =>
      Object.keys(instance).filter((key) => Object.getOwnPropertyDescriptor(instance, key).get);
    expect(accessors(new Mutable(values))).toEqual(["x"]);
    expect(accessors(new Frozen(values))).toEqual([]);
    expect(accessors(new (define({ x: guarded }, { onSet: false }))({ x: 1 }))).toEqual([]);
    expect(
      accessors(new (define({ x: Number }, { onSet: [setters.convert, setters.validate] }))({ x: 1 })),
    ).toEqual([]);
  });

  test("a field's hooks replace the class's, and none runs during construction", () => {
    const Hooked = makeClass(
      "Hooked",
      {
        byClass: Number,
        own: field({
          onSet: [
            (n) => n + 1,
            setters.pipe(
              (n) => n * 2,
              (n, { name }, self) => `${name} ${n} ${self.own}`,
            ),
          ],
        }),
        off: field({ onSet: false }),
        fixed: field({ onSet: setters.frozen }),
      },
      { onSet: (n) => -n },
    );
    const hooked = new Hooked({ byClass: 1, own: 1, off: 1, fixed: 1 });
    Object.assign(hooked, { byClass: 2, own: 2, off: 2 });
    expect(() => (hooked.fixed = 2)).toThrow(FrozenError);
    expect(() => (hooked.fixed = 2)).toThrow("Hooked.fixed is frozen");
    expect({ ...hooked }).toEqual({ byClass: -2, own: "own 6 1", off: 2, fixed: 1 });
  });

  test("after an outside freeze the setter throws before any hook runs; after a seal it works", () => {
    const instance = Object.seal(new Mutable(values));
    instance.x = 5;
    Object.freeze(instance);
    expect(() => (instance.x = 6)).toThrow(TypeError);
    expect(() => (instance.x = -1)).toThrow(TypeError);
    expect(evolve(instance, { a: 0 }).x).toBe(5);
  });

  test("sealed takes no new property", () => {
    const instance = new (define({ x: guarded }, { sealed: true }))({ x: 1 });
    instance.x = "2";
    expect(instance.x).toBe(2);
    expect(() => (instance.y = 1)).toThrow(TypeError);
  });

  test("a redeclared field keeps its value with declare", () => {
    class Narrow extends Mutable {
      declare a: 1;
      extra = this.a + 1;
    }
    expect({ ...new Narrow(values) }).toEqual({ ...values, extra: 2 });
  });
});

describe.each([
  ["a Proxy", (target) => new Proxy(target, {})],
  ["Vue's reactive", reactive],
])("through %s", (_name, wrap) => {
  test("reads, validated writes, repr and evolve work", () => {
    const instance = new Mutable(values);
    const proxy = wrap(instance);
    proxy.x = "9";
    expect(() => (proxy.x = -1)).toThrow(ValidationError);
    expect([proxy.x, instance.x, String(proxy)]).toEqual([9, 9, "Mutable(a=1, x=9, z=3)"]);
    expect(evolve(proxy, { a: 0 })).toStrictEqual(new Mutable({ a: 0, x: 9, z: 3 }));
    expect(String(evolve(wrap(new Frozen(values)), { a: 0 }))).toBe("Frozen(a=0, x=2, z=3)");
  });
});

test("Vue tracks a validated field", () => {
  const state = reactive(new Mutable(values));
  const double = computed(() => state.x * 2);
  expect(double.value).toBe(4);
  state.x = "5";
  expect(double.value).toBe(10);
});

describe("evolve", () => {
  const cents = field(Number, { default: 1, converter: (euros) => euros * 100 });
  class Price extends frozen(
    { cents, _label: String },
    { validator: (self) => self._label !== "free" || self.cents === 0 },
  ) {}
  const price = new Price({ cents: 2, label: "a" });

  test("converts only what changed, and still runs every validator", () => {
    expect({ ...evolve(price, { label: "b" }) }).toEqual({ cents: 200, _label: "b" });
    expect(evolve(price, { cents: 200 }).cents).toBe(20000);
    expect(() => evolve(price, { label: "free" })).toThrow(ValidationError);
    expect(new Price({ cents: 200, label: "" }).cents).toBe(20000);
  });

  test("undefined resets a field to its default", () => {
    expect(evolve(price, { cents: undefined }).cents).toBe(100);
    expect(() => evolve(price, { label: undefined })).toThrow('missing argument "label"');
  });

  test("refuses unknown names, and changes no prototype", () => {
    expect(() => evolve(price, { _label: "b" })).toThrow(
      'Price: unknown argument "_label" (did you mean "label"?)',
    );
    expect(() => evolve(price, JSON.parse('{"__proto__":{"x":1},"constructor":1}'))).toThrow(
      '"__proto__", "constructor"',
    );
    for (const changes of [null, [], "label"])
      expect(() => evolve(price, changes)).toThrow("expected one object");
  });

  test("takes changes from any object that a constructor would", () => {
    class Form {
      get label() {
        return "b";
      }
    }
    expect(evolve(price, new Form())._label).toBe("b");
    expect({ ...evolve(price, Object.create({ cents: 3 })) }).toEqual({ cents: 300, _label: "a" });
  });

  test("goes through the real constructor and recomputes what is no argument", () => {
    class Loud extends frozen({
      cents,
      text: String,
      size: field({ init: false, defaultFrom: (self) => self.text.length }),
    }) {
      constructor(args) {
        super({ ...args, text: `${args.text}!` });
      }
    }
    expect(String(evolve(new Loud({ cents: 2, text: "" })))).toBe('Loud(cents=200, text="!!", size=2)');
  });

  test("other instances built along the way convert as usual", () => {
    const others = [];
    let depth = 0;
    const buildOther = (args) => {
      if (!depth++) others.push(new Nested(args).cents);
      depth--;
    };
    class Nested extends frozen({ cents }) {
      constructor(args) {
        buildOther({ cents: 3 });
        super(args);
      }
      [postInit]() {
        buildOther({ cents: this.cents });
      }
    }
    const nested = new Nested({ cents: 2 });
    expect(evolve(nested).cents).toBe(200);
    expect(others).toEqual([300, 20000, 300, 20000]);
  });

  test("calls a positional constructor by position", () => {
    const Point = makeClass("Point", { x: Number, cents, z: Number }, { positional: ["z", "x"] });
    expect(String(evolve(new Point(1, 2, { cents: 3 }), { x: 5 }))).toBe("Point(x=5, cents=300, z=1)");
  });
});

describe("errors as classes", () => {
  class NotFound extends frozen(
    { path: String, key: field({ default: "k", repr: false }) },
    { extends: Error },
  ) {}

  test("have a name, a message from their fields, a cause and a stack", () => {
    const cause = new Error("gone");
    const error = new NotFound({ path: "/a", cause });
    expect(error).toBeInstanceOf(Error);
    expect([error.name, error.message, error.cause]).toEqual(["NotFound", 'path="/a"', cause]);
    expect(error.stack).toMatch(/^NotFound: path="\/a"\n +at .*instances\.test/);
    expect(String(error)).toBe('NotFound: path="/a"');
    expect(Object.keys(error)).toEqual(["path", "key"]);
    expect(evolve(error, { path: "/b" })).toMatchObject({ message: 'path="/b"', cause });
    expect("cause" in new NotFound({ path: "" })).toBe(false);
  });

  test("take message and cause from fields or from superArgs", () => {
    const Failure = makeClass("Failure", { message: String, cause: field() }, { extends: TypeError });
    const failure = new Failure({ message: "no", cause: 1 });
    expect([{ ...failure }, failure.stack.split("\n")[0]]).toEqual([
      { message: "no", cause: 1 },
      "Failure: no",
    ]);
    const Http = makeClass(
      "Http",
      { code: Number },
      { extends: Error, superArgs: ({ code }) => [`HTTP ${code}`] },
    );
    expect(new Http({ code: 404 }).message).toBe("HTTP 404");
  });

  test("when frozen, lock only their fields", () => {
    const error = new NotFound({ path: "/a" });
    expect(() => (error.path = "/b")).toThrow(TypeError);
    Object.assign(error, { status: 404, stack: "" });
    expect(error.status).toBe(404);
  });

  test("a subclass has its own name", () => {
    class Gone extends define({ since: Number }, { extends: NotFound }) {}
    expect(String(new Gone({ path: "", since: 1 }))).toBe('Gone: path="", since=1');
  });
});

test("a second copy of the kernel understands the first", async () => {
  vi.resetModules();
  const copy = await import("@attrs/kernel");
  expect(copy.define).not.toBe(define);
  class Child extends copy.define({ y: field({ default: 0 }) }, { extends: Mutable }) {}
  expect(String(evolve(new Child(values), { y: 1 }))).toBe("Child(a=1, x=2, z=3, y=1)");
  const error = caught(() => new Child({ ...values, x: -1 }));
  expect(
    [ValidationError, AttrsError, FrozenError, class extends ValidationError {}].map(
      (Class) => error instanceof Class,
    ),
  ).toEqual([true, true, false, false]);
  expect(new Error("plain")).not.toBeInstanceOf(AttrsError);
});
