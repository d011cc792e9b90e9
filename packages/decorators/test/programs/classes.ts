import { toInt } from "@attrs/converters";
import { converts, defaults, define, field, frozen, init, validates, type Init } from "@attrs/decorators";
import { definitionOf, evolve, fields, fieldsByName, postInit, t, type Field } from "@attrs/kernel";
import { checkTypes, ge } from "@attrs/validators";
import { expect, test } from "vitest";

declare const flavour: { experimentalDecorators: boolean; useDefineForClassFields: boolean };

@define
class Point {
  static dimensions = 2;
  static readonly origin = () => new Point({ x: 0 });
  #reads = 0;
  @field(Number, { converter: toInt, validator: ge(0) }) x!: number;
  @field(Number) y = 5;
  @field(t.array(String), { factory: () => [] }) tags!: string[];

  constructor(args: Init<Point, never, { x: number | string }>) {
    init(this, args, Point);
  }

  read(): number {
    return ++this.#reads;
  }
}

test("builds, converts and prints", () => {
  expect(String(new Point({ x: " 1 ", y: 2 }))).toBe("Point(x=1, y=2, tags=[])");
  expect(Object.entries(new Point({ x: 1 })).sort()).toEqual([
    ["tags", []],
    ["x", 1],
    ["y", 5],
  ]);
});

test("the fields are own properties in source order", () => {
  expect(fields(Point).map((each) => each.name)).toEqual(["x", "y", "tags"]);
  // Where a bare declaration emits no code, a property with an initialiser is there first.
  const isEmitted = flavour.useDefineForClassFields || !flavour.experimentalDecorators;
  expect(Object.keys(new Point({ x: 1 }))).toEqual(isEmitted ? ["x", "y", "tags"] : ["y", "x", "tags"]);
});

test("a property initialiser is a default that introspection does not see", () => {
  expect([new Point({ x: 1, y: undefined }).y, new Point({ x: 1, y: 0 }).y]).toEqual([5, 0]);
  expect(fieldsByName(Point).y?.hasDefault).toBe(false);
});

test("checks arguments and assignments", () => {
  expect(() => new Point({ z: 1 } as never)).toThrow(/Point.*"x".*"z"|Point.*"z".*"x"/);
  const point = new Point({ x: 1 });
  expect(() => (point.x = -1)).toThrow("Point.x must be >= 0 (got -1)");
  expect(point.x).toBe(1);
});

test("the class keeps its identity, name, statics and private members, and gains no litter", () => {
  const point = Point.origin();
  expect(definitionOf(point)?.target).toBe(Point);
  expect(Object.getPrototypeOf(Point)).toBe(Function.prototype);
  expect([Point.name, Point.dimensions, point.read(), point.read()]).toEqual(["Point", 2, 1, 2]);
  const symbols = [Point.prototype, globalThis].flatMap((holder) => Object.getOwnPropertySymbols(holder));
  expect(symbols.map(String).join()).not.toMatch("marked");
});

test("@frozen freezes after post-init, and evolves", () => {
  @frozen
  class Square {
    @field(Number, { converter: (side: number) => side * 10 }) readonly side!: number;
    @field(String) readonly _label: string = "plain";
    @field(Number, { init: false }) area!: number;
    constructor(args: Init<Square, "side">) {
      init(this, args, Square);
    }
    [postInit]() {
      this.area = this.side ** 2;
    }
  }
  const square = evolve(new Square({ side: 1 }), { label: "red" });
  expect({ ...square }).toEqual({ side: 10, _label: "red", area: 100 });
  expect(() => (square.area = 0)).toThrow(TypeError);
});

test("takes class options and plugins, or empty parentheses", () => {
  @frozen({
    name: "Span",
    plugins: [checkTypes()],
    positional: ["low"],
    validator: (self) => self.low <= self.high,
  })
  class Range {
    @field(Number) low!: number;
    @field(Number) high = 9;
    constructor(low: number, rest: Init<Range> = {}) {
      init(this, { ...rest, low }, Range);
    }
  }
  @define()
  class Empty {
    constructor() {
      init(this, {}, Empty);
    }
  }
  expect(`${evolve(new Range(1), { high: 2 })} ${new Empty()}`).toBe("Span(low=1, high=2) Empty()");
  expect(() => new Range(10)).toThrow("Span is invalid");
  expect(() => new Range("1" as never)).toThrow("Span.low must be of type number");
});

test("methods validate, convert and default, in source order, wherever they stand", () => {
  const calls: string[] = [];
  @define
  class Account {
    @validates("name") @validates("slug") isShort(value: string, { name }: Field) {
      calls.push(`short ${name}`);
      return value.length < 9;
    }
    @field(String) prefix = "@";
    @field(String, { converter: (text: string) => text.trim(), validator: () => void calls.push("own") })
    name!: string;
    @field(String) slug!: string;
    constructor(args: Init<Account, "name">) {
      init(this, args, Account);
    }
    @converts("name") addPrefix(value: string) {
      return this.prefix + value;
    }
    @defaults("slug") slugFromName() {
      return this.name.toLowerCase();
    }
    @validates("name") last() {
      calls.push(`last ${this.slug}`);
    }
  }
  const account = new Account({ name: " Ada " });
  expect({ ...account }).toEqual({ prefix: "@", name: "@Ada", slug: "@ada" });
  expect(calls).toEqual(["own", "short name", "last @ada", "short slug"]);
  expect(() => (account.name = "Lovelace")).toThrow(
    'Account.name is invalid: isShort returned false (got "@Lovelace")',
  );
  expect(account.addPrefix("x")).toBe("@x");
});

test("a decorator can be kept and used on several fields and classes", () => {
  const count = field(Number, { default: 0 });
  @define
  class A {
    @count a!: number;
    @count b!: number;
    constructor(args?: Init<A>) {
      init(this, args, A);
    }
  }
  @define
  class B {
    @count c!: number;
    constructor(args?: Init<B>) {
      init(this, args, B);
    }
  }
  expect(`${new A()} ${new B({ c: 1 })}`).toBe("A(a=0, b=0) B(c=1)");
});

test("a class defined among another's decorators keeps to itself", () => {
  const inner = () => {
    @define
    class Inner {
      @field() deep = 1;
      constructor(args?: Init<Inner>) {
        init(this, args, Inner);
      }
    }
    return Inner;
  };
  @define
  class Outer {
    @field() first = 1;
    @field(t.optional(inner())) second?: object;
    constructor(args?: Init<Outer>) {
      init(this, args, Outer);
    }
  }
  expect(String(new Outer())).toBe("Outer(first=1, second=undefined)");
});

test("an error class takes its message from its field", () => {
  @define
  class HttpError extends Error {
    @field(Number) status!: number;
    constructor(args: Init<HttpError, "status">) {
      super();
      init(this, args, HttpError);
    }
  }
  const error = new HttpError({ status: 404 });
  expect([error.name, error.message]).toEqual(["HttpError", "status=404"]);
});

test("a static initialiser can make an instance, unless it runs before the decorators", () => {
  const declare = () => {
    @define
    class Unit {
      static one = new Unit({ size: 1 });
      @field() size = 0;
      constructor(args: Init<Unit>) {
        init(this, args, Unit);
      }
    }
    return Unit.one;
  };
  if (flavour.experimentalDecorators) expect(declare).toThrow();
  else expect(String(declare())).toBe("Unit(size=1)");
});

test("a dropped class is collected", async () => {
  const make = () => {
    @define
    class Brief {
      @field() x = 1;
      constructor(args?: Init<Brief>) {
        init(this, args, Brief);
      }
    }
    new Brief();
    return new WeakRef(Brief);
  };
  const references = Array.from({ length: 20 }, make);
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc!();
  // The engine's caches, and a compiler's own variables, may hold the last few.
  expect(references.filter((reference) => reference.deref()).length).toBeLessThan(10);
});
