import { attr } from "@attrs/all";
import { define, field, frozen, makeClass, t } from "@attrs/kernel";
import { createCodec, patch, wire } from "@attrs/structure";
import { ge, minLen } from "@attrs/validators";
import { describe, expect, it } from "vitest";
import { caught, refusals } from "./support";

class Address extends frozen({
  city: field(String, { validator: minLen(1) }),
  zip: field(String, { default: "0" }),
}) {}
class User extends frozen({
  name: String,
  age: field(t.int, { default: 0, validator: ge(0) }),
  cents: field(Number, { default: 0, converter: (euros: number) => euros * 100 }),
  tags: field(t.array(String), { factory: () => [] }),
  isAdmin: field(Boolean, { default: false }),
  home: t.nullable(Address),
}) {}

const home = new Address({ city: "London", zip: "N1" });
const ada = new User({ name: "Ada", age: 36, cents: 1, tags: ["a", "b"], isAdmin: true, home });

it("keeps what is absent, unconverted, and replaces a list whole", () => {
  expect({ ...patch(ada, { tags: ["c"], name: undefined }) }).toEqual({ ...ada, tags: ["c"] });
  expect(patch(ada, { cents: 2 }).cents).toBe(200);
  expect(patch(ada, {}).home).toBe(home);
});

it("patches a nested instance, and reads one whole where there is none", () => {
  expect(String(patch(ada, { home: { city: "Paris" } }).home)).toBe('Address(city="Paris", zip="N1")');
  const homeless = patch(ada, { home: null });
  expect(homeless.home).toBeNull();
  expect(refusals(() => patch(homeless, { home: { zip: "1" } }))).toEqual(["home.city is required"]);
  expect(patch(ada, { home: new Address({ city: "Rome" }) }).home!.zip).toBe("0");
});

it("reports all problems with their paths, and changes nothing", () => {
  const Counter = define({ a: field(Number, { validator: ge(0) }), b: Number });
  const counter = new Counter({ a: 1, b: 1 });
  expect(refusals(() => patch(counter, { a: -1, b: 2 }))).toEqual(["a must be >= 0 (got -1)"]);
  expect({ ...counter }).toEqual({ a: 1, b: 1 });
  expect(
    refusals(() => patch(ada, { name: 1, age: -1, home: { city: "" }, nmae: 1 }, { forbidExtraKeys: true })),
  ).toEqual([
    "name must be a string (got 1)",
    "age must be >= 0 (got -1)",
    expect.stringMatching(/^home.city must have/),
    'nmae is not a known key (did you mean "name"?)',
  ]);
  expect(caught(() => patch(ada, [])).message).toBe("User must be an object (got an array)");
  expect(() => patch({}, {})).toThrow("patch() takes an attrs instance");
});

it("holds a change to the rules of the fields that stay, and of the class", () => {
  const validator = (end, _, self) => end >= self.start;
  const span = new (makeClass("Span", { start: Number, end: field(Number, { validator }) }))({
    start: 1,
    end: 2,
  });
  expect(refusals(() => patch(span, { start: 3 }))).toEqual([expect.stringMatching(/^end is invalid/)]);
  const Range = makeClass("Range", { a: Number, b: Number }, { validator: ({ a, b }) => a < b });
  expect(refusals(() => patch(new Range({ a: 1, b: 2 }), { a: 3 }))).toHaveLength(1);
});

it("leaves an unticked box of a form alone, and follows the options", () => {
  expect(patch(ada, new URLSearchParams("age=37&home.zip=N2"))).toMatchObject({
    age: 37,
    isAdmin: true,
    tags: ["a", "b"],
    home: { zip: "N2" },
  });
  expect(createCodec({ rename: "snake_case" }).patch(ada, { is_admin: false }).isAdmin).toBe(false);
});

it("keeps a subclass, whose own fields are out of reach under a base's type", () => {
  class Depot extends frozen({ isSecret: Boolean }, { extends: Address }) {}
  const user = patch(ada, { home: new Depot({ city: "A", isSecret: true }) });
  expect(String(patch(user, { home: { city: "B", isSecret: false } }).home)).toBe(
    'Depot(city="B", zip="0", isSecret=true)',
  );
});

describe.each([
  ["t.union", (Cat, Dog) => t.union(Cat, Dog), true],
  ["t.firstOf", (Cat, Dog) => t.firstOf(Cat, Dog), true],
  ["t.tagged", (cat, dog) => t.tagged("kind", { cat, dog }), false],
])("in a %s", (_, join, declares) => {
  const tag = (kind) => (declares ? { kind: field(t.literal(kind), { default: kind }) } : {});
  const Cat: any = makeClass("Cat", { ...tag("cat"), name: String, lives: Number });
  const Dog = makeClass("Dog", { ...tag("dog"), name: String });
  const owner: any = new (makeClass("Owner", { pet: join(Cat, Dog) }))({
    pet: new Cat({ name: "Tom", lives: 9 }),
  });

  it("the same tag, or none, patches the member", () => {
    for (const pet of [{ name: "Kit" }, { kind: "cat", name: "Kit" }]) {
      expect(patch(owner, { pet }, { forbidExtraKeys: true }).pet).toMatchObject({ name: "Kit", lives: 9 });
    }
  });

  it("another tag replaces it", () => {
    expect(patch(owner, { pet: { kind: "dog", name: "Rex" } }).pet).toBeInstanceOf(Dog);
    expect(refusals(() => patch(owner, { pet: { kind: "dog" } }))).toEqual(["pet.name is required"]);
    expect(refusals(() => patch(owner, { pet: { kind: "cow" } }))).toEqual([
      expect.stringMatching(/^pet.kind must be/),
    ]);
  });
});

it("treats the keys of flattened fields as the owner's own", () => {
  class Shop extends frozen({
    at: field(Address, { metadata: wire({ flatten: true }) }),
    rest: field(t.record(Number), { metadata: wire({ flatten: true }) }),
  }) {}
  const shop = new Shop({ at: home, rest: { a: 1, b: 2 } });
  expect(patch(shop, { zip: "N2", b: 3 })).toMatchObject({
    at: { city: "London", zip: "N2" },
    rest: { a: 1, b: 3 },
  });
  expect(patch(shop, {}).rest).toBe(shop.rest);
});

it("patches a legacy class", () => {
  const Point: any = attr.make_class("Point", {
    x: attr.ib({ type: Number }),
    _y: attr.ib({ type: Number }),
  });
  expect(String(patch(new Point(1, 2), { y: 3 }))).toBe("Point(x=1, _y=3)");
});

it("stops at a cycle", () => {
  const Link: any = makeClass("Link", { next: t.optional(t.lazy(() => Link)) });
  const [link, data]: any[] = [new Link({}), {}];
  [link.next, data.next] = [link, data];
  expect(caught(() => patch(link, data)).name).toBe("LimitError");
});
