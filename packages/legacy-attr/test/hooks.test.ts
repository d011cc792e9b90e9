import { define } from "@attrs/kernel";
import attr from "@attrs/legacy-attr";
import { describe, expect, test } from "vitest";
import { holding, make, thrown } from "./support";

describe("a generator as on_setattr", () => {
  const watch = (log) =>
    function* (instance, attribute, value) {
      log.push(`${attribute.name} was ${instance[attribute.name]}`);
      yield value * 2;
      log.push(`is ${instance[attribute.name]}`);
    };

  test.each([
    ["an attribute's", (hook) => make({ x: attr.ib({ on_setattr: hook }) })],
    ["a class's", (hook) => make(["x"], { on_setattr: hook })],
    ["attr.define's", (hook) => attr.define({ these: { x: attr.field({ on_setattr: hook }) } })(class {})],
    [
      "in a list",
      (hook) => make({ x: attr.ib({ converter: Number, on_setattr: [attr.setters.convert, hook] }) }),
    ],
    ["inherited", (hook) => make({}, { bases: [make({ x: attr.ib({ on_setattr: hook }) })] })],
    [
      "through a modern class",
      (hook) => make({}, { bases: [define({}, { extends: make({ x: attr.ib({ on_setattr: hook }) }) })] }),
    ],
  ])("%s runs around the store, and not in the constructor", (_name, declare) => {
    const log = [];
    const instance = new (declare(watch(log)))(attr.kw({ x: 1 }));
    expect(log).toEqual([]);
    instance.x = 5;
    expect([instance.x, log]).toEqual([10, ["x was 1", "is 10"]]);
  });

  test("a throw before the yield keeps the old value, and one after it the new", () => {
    const instance = holding(
      {
        *on_setattr(_instance, _attribute, value) {
          if (value !== "early") yield value;
          throw new RangeError(value);
        },
      },
      "old",
    );
    const outcome = (value) => [thrown(() => (instance.x = value)).message, instance.x];
    expect(["early", "late"].map(outcome)).toEqual([
      ["early", "old"],
      ["late", "late"],
    ]);
  });

  test("a second yield is an error, and closes the generator", () => {
    let isClosed = false;
    function* on_setattr() {
      try {
        yield* [1, 2];
      } finally {
        isClosed = true;
      }
    }
    const instance = holding({ on_setattr }, 0);
    expect(() => (instance.x = 9)).toThrow("more than once");
    expect([instance.x, isClosed]).toEqual([1, true]);
  });

  test("a plain hook may store a generator", () => {
    const instance = holding({ on_setattr: (_instance, _attribute, value) => value }, 0);
    const numbers = (function* () {})();
    instance.x = numbers;
    expect(instance.x).toBe(numbers);
  });
});

test("the errors for frozen things have Python's msg and args", () => {
  const instances = [new (make(["x"], { frozen: true }))(1), holding({ on_setattr: attr.setters.frozen }, 1)];
  for (const instance of instances) {
    const { msg, args } = thrown(() => (instance.x = 2));
    expect([msg, args]).toEqual(["can't set attribute", ["can't set attribute"]]);
  }
});

test("__replace__ evolves, unless the class has its own", () => {
  const Pair = make(["a", "b"]);
  expect(String(new Pair(1, 2).__replace__({ b: 3 }))).toBe("C(a=1, b=3)");
  expect(() => new Pair(1, 2).__replace__({ c: 3 })).toThrow(TypeError);
  expect(new (make({}, { class_body: { __replace__: () => "mine" } }))().__replace__()).toBe("mine");
});

test("attr.dataclass is attr.s with auto_attribs", () => {
  expect(String(new (attr.dataclass({ these: { n: Number } })(class D {}))(1))).toBe("D(n=1)");
});

describe("a constructor without parameters", () => {
  const these = { x: attr.ib({ converter: (n) => n + 1 }) };

  test("that calls the initialiser is the only one to", () => {
    const C = attr.define({ these })(
      class extends attr.Base {
        constructor(...given) {
          super();
          this.__attrs_init__(given.length);
        }
      },
    );
    expect(new C("a", "b").x).toBe(3);
  });

  test("that does not is followed by it, though a method names it", () => {
    class Body extends attr.Base {
      constructor() {
        super();
        this.log = [];
      }
      reset() {
        this.__attrs_init__(0);
      }
    }
    const instance = new (attr.define({ these, slots: false })(Body))(5);
    expect(instance.x).toBe(6);
    instance.reset();
    expect(instance.x).toBe(1);
  });

  test("is not suspected where there is none", () => {
    const C = attr.define({ these })(
      class {
        reset() {
          this.__init__(0);
        }
      },
    );
    expect([new C(5).x, attr.inspect(C).added_init]).toEqual([6, true]);
  });
});
