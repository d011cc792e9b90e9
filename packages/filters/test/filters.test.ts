import { asDict, asTuple, exclude, include, json } from "@attrs/filters";
import {
  ArgumentError,
  define,
  DefinitionError,
  describe as inspect,
  field,
  fieldsByName,
  frozen,
  LimitError,
  NotAnAttrsClassError,
  override,
  t,
  ValidationError,
} from "@attrs/kernel";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { reactive } from "vue";

class Point extends frozen({ x: Number, y: Number }, { positional: ["x", "y"] }) {}
class Box extends define({ value: field({ default: null }) }, { positional: ["value"] }) {}
class User extends define({
  name: String,
  password: field(String, { default: "" }),
  born: t.optional(Date),
  tags: t.optional(t.array(String)),
}) {}

// With no options the compiled form runs, and with any the general one.
describe.each([undefined, {}])("asDict with the options %o", (options) => {
  const valueOf = (value: unknown) => asDict(new Box(value), options).value;

  test("converts instances inside every collection", () => {
    const [point, dict] = [new Point(1, 2), { x: 1, y: 2 }];
    expect(valueOf([point, { point }, new Set([point]), new Map([["at", point]])])).toStrictEqual([
      dict,
      { point: dict },
      [dict],
      { at: dict },
    ]);
  });

  test("uses names, in order, and keeps an absent field", () => {
    class Odd extends define({ _id: Number, "a b": t.optional(Number) }) {}
    expect(Object.entries(asDict(new Odd({ id: 1 }), options))).toEqual([
      ["_id", 1],
      ["a b", undefined],
    ]);
  });

  test("a Map with other than string keys keeps every entry", () => {
    const map = new Map<unknown, string>([
      [1, "a"],
      ["1", "b"],
      [new Point(1, 2), "c"],
    ]);
    expect(valueOf(map)).toStrictEqual([
      [1, "a"],
      ["1", "b"],
      [{ x: 1, y: 2 }, "c"],
    ]);
  });

  test("leaves other objects as they are", () => {
    for (const value of [new Date(), new Uint8Array(1), new URL("https://example.com"), Point, null])
      expect(valueOf(value)).toBe(value);
  });

  test("copies plain data exactly", () => {
    fc.assert(
      fc.property(fc.jsonValue(), (value) => JSON.stringify(valueOf(value)) === JSON.stringify(value)),
    );
    const list = [[1]];
    expect((valueOf(list) as unknown[])[0]).not.toBe(list[0]);
  });

  test("no key changes a prototype", () => {
    const data = JSON.parse('{"__proto__": {"admin": true}, "constructor": {"prototype": 1}}');
    for (const copy of [valueOf(data), valueOf(new Map(Object.entries(data)))] as object[]) {
      expect([Object.getPrototypeOf(copy) === Object.prototype, Object.keys(copy)]).toEqual([
        true,
        ["__proto__", "constructor"],
      ]);
    }
  });

  test("a cycle is an error with its path, and one child held twice is not", () => {
    const box = new Box();
    box.value = { list: [0, box] };
    const run = () => asDict(new Box(box), options);
    expect(run).toThrow(ValidationError);
    expect(run).toThrow("Box.value.value.list[1] is a cycle: it leads back to Box.value");
    expect(run).toThrow(
      expect.objectContaining({ issues: [expect.objectContaining({ path: ["value", "value", "list", 1] })] }),
    );
    const child = new Box(1);
    expect(valueOf([child, child])).toEqual([{ value: 1 }, { value: 1 }]);
  });

  test.each<[string, (inner: unknown) => unknown]>([
    ["instances", (inner) => new Box(inner)],
    ["arrays", (inner) => [inner]],
    ["objects", (inner) => ({ inner })],
    ["Sets", (inner) => new Set([inner])],
    ["Maps", (inner) => new Map([[1, inner]])],
  ])("%s: 1,000 levels are converted, and more are a LimitError", (_, wrap) => {
    const deep = Array.from({ length: 999 }).reduce(wrap, 0);
    expect(valueOf(deep)).toBeTypeOf("object");
    expect(() => valueOf(wrap(deep))).toThrow(LimitError);
  });

  test("reads through Vue's reactive", () => {
    expect(asDict(reactive(new Box([new Box(new Set([1]))])), options)).toEqual({ value: [{ value: [1] }] });
  });
});

describe("options", () => {
  const nested = new Box([new Point(1, 2), new Set([3]), new Map([["k", 4]])]);

  test("the plain form is compiled where it can be", () => {
    asDict(new Point(1, 2));
    expect(inspect(Point).source.includes("function asDict")).toBe(process.env.ATTRS_PATH === "compiled");
  });

  test("recurse: false", () => {
    expect(asDict(nested, { recurse: false }).value).toBe(nested.value);
    expect(asTuple(nested, { recurse: false })[0]).toBe(nested.value);
  });

  test("the filter reaches nested instances, and not plain keys", () => {
    expect(asDict(new Box([new Point(1, 2), { x: 1 }]), { filter: exclude("x") })).toEqual({
      value: [{ y: 2 }, { x: 1 }],
    });
  });

  test("valueSerializer gets each field, and each leaf of a collection without one", () => {
    const calls: unknown[] = [];
    const result = asDict(nested, {
      valueSerializer(value, field, instance) {
        calls.push([field?.name, instance?.constructor.name]);
        return typeof value === "number" ? -value : value;
      },
    });
    expect(result).toEqual({ value: [{ x: -1, y: -2 }, [-3], { k: -4 }] });
    expect(calls).toEqual([
      ["value", "Box"],
      ["x", "Point"],
      ["y", "Point"],
      ...Array(3).fill([undefined, undefined]),
    ]);
  });

  test("keys that are serialised to one text lose no entry", () => {
    const valueSerializer = (value: unknown) => (value instanceof Date ? "day" : value);
    const map = new Map([
      [new Date(1), 1],
      [new Date(2), 2],
    ]);
    expect(asDict(new Box(map), { valueSerializer }).value).toEqual([
      ["day", 1],
      ["day", 2],
    ]);
  });

  test("dictFactory and tupleFactory make every level", () => {
    expect(asDict(new Box({ at: new Box(1) }), { dictFactory: (entries) => entries.flat() })).toEqual([
      "value",
      ["at", ["value", 1]],
    ]);
    expect(asTuple(new Box([new Point(1, 2)]), { tupleFactory: (values) => `(${values.join(" ")})` })).toBe(
      "((1 2))",
    );
  });

  test("retainCollectionTypes keeps the class of a Set or Map", () => {
    class Bag extends Set {}
    const box = new Box([new Bag([new Box(1)]), new Map([[1, new Box(2)]])]);
    expect(asDict(box, { retainCollectionTypes: true }).value).toStrictEqual([
      new Bag([{ value: 1 }]),
      new Map([[1, { value: 2 }]]),
    ]);
  });

  test("asTuple", () => {
    expect(asTuple(nested)).toEqual([[[1, 2], [3], { k: 4 }]]);
    expect(asTuple(new Point(1, 2), { filter: include("y") })).toEqual([2]);
  });

  test("bad input is refused", () => {
    expect(() => asDict({})).toThrow(NotAnAttrsClassError);
    expect(() => asTuple(Point)).toThrow(NotAnAttrsClassError);
    expect(() => asDict(nested, { filtre: exclude() } as never)).toThrow(/did you mean "filter"/);
    expect(() => asDict(nested, { filter: ["x"] } as never)).toThrow(/bad option filter: expected function/);
    expect(() => asDict(nested, exclude("x") as never)).toThrow(ArgumentError);
    expect(() => asTuple(nested, { dictFactory: Object } as never)).toThrow(/unknown option/);
  });
});

describe("include and exclude", () => {
  const user = new User({ name: "Ada", password: "pw", born: new Date(0), tags: [] });

  test.each<[string, any[], string[]]>([
    ["a name", ["name"], ["name"]],
    ["a Field", [fieldsByName(User).password], ["password"]],
    ["a primitive's class", [String], ["name", "password"]],
    ["several", [Date, Array, "name"], ["name", "born", "tags"]],
    ["a declared type", [t.optional(t.array(String)), t.optional(Number)], ["tags"]],
    ["only the exact class", [Object], []],
    ["nothing", [], []],
  ])("by %s", (_, selectors, picked) => {
    expect(Object.keys(asDict(user, { filter: include(...selectors) }))).toEqual(picked);
    expect(Object.keys(asDict(user, { filter: exclude(...selectors) }))).toEqual(
      Object.keys(user).filter((name) => !picked.includes(name)),
    );
  });

  test("a Field is picked in subclasses, and not in a class that only shares its name", () => {
    class Admin extends define({ level: Number }, { extends: User }) {}
    class Guest extends define({ password: override({ default: "guest" }) }, { extends: User }) {}
    class Door extends define({ password: String }) {}
    class Gate extends define({}, { extends: Door }) {}
    const filter = exclude(fieldsByName(User).password);
    const instances = [
      new Admin({ name: "", level: 1 }),
      new Guest({ name: "" }),
      new Gate({ password: "" }),
    ];
    expect(instances.map((instance) => "password" in asDict(instance, { filter }))).toEqual([
      false,
      false,
      true,
    ]);
  });

  test("refuses what picks nothing", () => {
    expect(() => exclude(undefined as never)).toThrow(DefinitionError);
    expect(() => exclude(field(String))).toThrow(DefinitionError);
    expect(() => include(["name"] as never)).toThrow(/spread the list/);
  });
});

describe("json()", () => {
  class Account extends define(
    { id: Number, password: String },
    { plugins: [json({ filter: exclude("password") })] },
  ) {}
  class Reply extends define(
    { body: field({ default: null }), id: field({ default: 0 }) },
    { plugins: [json({ filter: exclude("id") })] },
  ) {}
  const account = new Account({ id: 1, password: "pw" });
  const bodyOf = (body: unknown) => JSON.parse(JSON.stringify(new Reply({ body }))).body;

  test("filters the fields, in subclasses too", () => {
    class Admin extends define({ level: Number }, { extends: Account }) {}
    expect(JSON.stringify([account, new Admin({ id: 2, password: "pw", level: 3 })])).toBe(
      '[{"id":1},{"id":2,"level":3}]',
    );
  });

  test("keeps Sets, Maps, Dates and bigints", () => {
    expect(bodyOf([new Set([1n]), new Map([["a", 1]]), new Map([[1, 2]]), new Date(0)])).toEqual([
      ["1"],
      { a: 1 },
      [[1, 2]],
      "1970-01-01T00:00:00.000Z",
    ]);
    expect(bodyOf(2n ** 64n)).toBe("18446744073709551616");
  });

  test("a nested class's own filter or toJSON decides for it, and otherwise the outer filter does", () => {
    class Masked extends Account {
      override toJSON() {
        return { ...super.toJSON(), masked: true };
      }
    }
    class Bare extends define({ id: Number, n: Number }) {}
    expect(bodyOf([account, new Masked(account), new Bare({ id: 1, n: 2 })])).toEqual([
      { id: 1 },
      { id: 1, masked: true },
      { n: 2 },
    ]);
  });

  test("a cycle among classes is an error with its path", () => {
    class Other extends define({ to: field() }, { plugins: [json()] }) {}
    const reply = new Reply({});
    reply.body = new Other({ to: reply });
    expect(() => JSON.stringify(reply)).toThrow("Reply.body.to is a cycle: it leads back to Reply");
  });

  test("so is one that passes through a user's toJSON", () => {
    class Tagged extends Reply {
      override toJSON() {
        return { ...super.toJSON(), tag: 1 };
      }
    }
    const tagged = new Tagged({});
    tagged.body = [new Tagged({ body: tagged })];
    expect(() => JSON.stringify(tagged)).toThrow("Tagged.body[0].body is a cycle: it leads back to Tagged");
  });

  test("refuses a bad option", () => {
    expect(() => json(exclude("x") as never)).toThrow(DefinitionError);
  });
});
