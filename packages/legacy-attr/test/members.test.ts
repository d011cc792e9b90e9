// What a class keeps of its body and its bases, and what it is given.
import { cached } from "@attrs/cached-property";
import attr from "@attrs/legacy-attr";
import { describe, expect, test } from "vitest";
import { make } from "./support";

describe.each([{ slots: true }, { frozen: true }, { slots: true, frozen: true }, {}])(
  "with %o",
  (options) => {
    test("a cached getter runs once for each instance, on first use, and may be overridden", () => {
      const calls = [];
      @attr.s(options)
      class A extends attr.Base {
        @attr.ib() x!: number;
        @cached get twice() {
          calls.push(this.x);
          return this.x * 2;
        }
      }
      @attr.s(options)
      class B extends A {
        @cached get twice() {
          return super.twice + 1;
        }
      }
      const [one, two] = [new A(1), new A(2)];
      expect(calls).toEqual([]);
      expect([one.twice, one.twice, two.twice, calls]).toEqual([2, 2, 4, [1, 2]]);
      expect([new B(3).twice, new (make(["twice"], { ...options, bases: [A] }))(1, 9).twice]).toEqual([7, 9]);
      expect(new (make({}, { ...options, bases: [make({}), A] }))(4).twice).toBe(8);
    });

    test("an attribute replaces a base's getter", () => {
      class Base {
        get x() {
          return "base";
        }
      }
      expect(new (make(["x"], { ...options, bases: [Base] }))(1).x).toBe(1);
    });

    test("a constructor that sets the attributes itself is left to it", () => {
      class Plain {
        constructor(x) {
          this.x = x + 1;
        }
      }
      const C = attr.s({ ...options, these: { x: attr.ib() }, init: false })(Plain);
      expect([String(new C(1)), new C(1).equals(new C(1)), new C(1).lt(new C(2))]).toEqual([
        "Plain(x=2)",
        true,
        true,
      ]);
    });

    test("state from before an attribute came or went is read by name", () => {
      const C = make(["kept", "added"], { ...options, getstate_setstate: true });
      const instance = Object.create(C.prototype);
      instance.__setstate__({ removed: 0, kept: 1 });
      expect({ ...instance }).toEqual({ kept: 1 });
    });

    test("an error may be given a cause and a stack", () => {
      const Failure = make(["code"], { ...options, bases: [Error], auto_exc: true });
      const changes = { cause: new Error("why"), stack: "elsewhere" };
      const { cause, stack, args } = Object.assign(new Failure(7), changes);
      expect({ cause, stack, args }).toEqual({ ...changes, args: [7] });
    });
  },
);

test.each(["lt", "le", "gt", "ge"])(
  "auto_detect adds no ordering beside the user's %s, unless order is set",
  (own) => {
    const ordering = (options) => {
      class Body {}
      Body.prototype[own] = () => "mine";
      const { prototype } = attr.s({ auto_detect: true, ...options })(Body);
      return ["lt", "le", "gt", "ge"].filter(
        (name) => prototype[name] && prototype[name] !== Body.prototype[name],
      );
    };
    expect([ordering({}), ordering({ order: true }).length]).toEqual([[], 4]);
  },
);

test("auto_detect leaves both state methods to a user who wrote one", () => {
  const C = make({}, { slots: true, auto_detect: true, class_body: { __getstate__: () => "mine" } });
  expect([new C().__getstate__(), "__setstate__" in new C()]).toEqual(["mine", false]);
});

test("the functions of a class_body are the class's too, but for those that it has as a function", () => {
  const C = make({}, { class_body: { echo: (...args) => args, toString: () => "instance" } });
  expect([C.echo(1), new C().echo(2), String(new C())]).toEqual([[1], [2], "instance"]);
  expect(C.toString).toBe(Function.prototype.toString);
});

test("generated methods have their own names, for stack traces", () => {
  const names = ["__init__", "equals", "hashCode", "toString", "lt", "le", "gt", "ge", "__replace__"];
  const { prototype } = make(["x"], { frozen: true });
  expect(names.map((name) => prototype[name].name)).toEqual(names);
});

test("match_args off leaves the parent's, and kw_only leaves none", () => {
  const Parent = make(["a"]);
  const lists = [{ match_args: false }, { kw_only: true }].map((options) =>
    make(["b"], { ...options, bases: [Parent] }),
  );
  expect(lists.map((C) => C.__match_args__)).toEqual([["a"], []]);
});

test("a default that cannot be compared or hashed is never asked", () => {
  const refuse = () => {
    throw new Error("asked");
  };
  const Child = make(
    {},
    { bases: [make({ x: attr.ib({ default: { equals: refuse, hashCode: refuse } }) })] },
  );
  expect(new Child().x.equals).toBe(refuse);
  expect(attr.fields(Child).x.hashCode()).toBeTypeOf("number");
});
