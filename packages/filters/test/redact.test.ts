import { exclude, json, redact } from "@attrs/filters";
import { attach, define, field, frozen, init, t } from "@attrs/kernel";
import { attr } from "@attrs/all";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const SECRET = "s3cret";
const hidden = field(String, { repr: false, default: SECRET });

class User extends frozen({ name: String, _token: hidden }) {}
const ada = new User({ name: "Ada" });

describe("instances", () => {
  test("lose their hidden fields, and show a formatter's text", () => {
    const last4 = (digits: string) => digits.slice(-4);
    class Card extends define(
      { digits: field(String, { repr: last4 }), spare: field(t.optional(String), { repr: last4 }) },
      { extends: User },
    ) {}
    expect(redact(new Card({ name: "Ada", digits: "12345678" }))).toEqual({ name: "Ada", digits: "5678" });
  });

  test("of the attached and legacy forms too", () => {
    class Attached {
      constructor(args: object) {
        init(this, args, Attached);
      }
    }
    attach(Attached, { id: Number, token: hidden });
    const Legacy = attr.make_class("Legacy", { id: attr.ib(), token: attr.ib({ repr: false }) });
    expect(redact([new Attached({ id: 1 }), new Legacy(2, SECRET)])).toEqual([{ id: 1 }, { id: 2 }]);
  });

  test("that print themselves are that text, and those with no repr are their name", () => {
    class Key extends frozen({ text: String }) {
      override toString() {
        return "Key(*)";
      }
    }
    class Quiet extends frozen({ text: String }, { repr: false }) {}
    expect(redact([new Key({ text: SECRET }), new Quiet({ text: SECRET })])).toEqual([
      "Key(*)",
      "Quiet(...)",
    ]);
  });

  test("with a toJSON show only what it shows as well", () => {
    class Login extends frozen({ id: Number, password: String }) {}
    class Team extends frozen(
      { users: t.set(User), login: Login, since: Date },
      { plugins: [json({ filter: exclude("password") })] },
    ) {}
    const login = new Login({ id: 1, password: SECRET });
    expect(redact(new Team({ users: new Set([ada]), login, since: new Date(0) }))).toStrictEqual({
      users: [{ name: "Ada" }],
      login: { id: 1 },
      since: "1970-01-01T00:00:00.000Z",
    });

    class Masked extends Login {
      toJSON() {
        return { id: this.id, password: "***" };
      }
    }
    class Text extends User {
      toJSON() {
        return this._token;
      }
    }
    expect(redact([new Masked(login), new Text({ name: "Ada" })])).toStrictEqual([
      { id: 1, password: "***" },
      "Text(...)",
    ]);
  });

  test("with a toJSON and nothing to hide are what it gives", () => {
    class Money extends frozen({ cents: Number }) {
      toJSON() {
        return (this.cents / 100).toFixed(2);
      }
    }
    expect(redact({ price: new Money({ cents: 250 }) })).toEqual({ price: "2.50" });
  });
});

describe("errors", () => {
  test("keep their name, message, stack, cause and other properties", () => {
    class Denied extends frozen({ user: User, token: hidden }, { extends: Error }) {}
    const error = Object.assign(new Denied({ user: ada, cause: new RangeError("no") }), { status: 403 });
    expect(redact(error)).toStrictEqual({
      name: "Denied",
      message: 'user=User(name="Ada")',
      stack: error.stack,
      cause: { name: "RangeError", message: "no", stack: expect.any(String) },
      status: 403,
      user: { name: "Ada" },
    });
  });

  test("do not repeat what a hidden field's validator threw", () => {
    const validator = (pin: string) => {
      throw new Error(`${pin} is weak`);
    };
    class Lock extends frozen({ pin: field(String, { repr: false, validator }) }) {}
    expect.assertions(2);
    try {
      new Lock({ pin: SECRET });
    } catch (error) {
      expect(redact(error)).toMatchObject({ issues: [{ path: ["pin"], message: "is invalid" }] });
      expect(JSON.stringify(redact(error))).not.toContain(SECRET);
    }
  });
});

describe("other values", () => {
  test("become what JSON can hold", () => {
    const value = [1n, new Set([1]), new Map([["a", 1]]), new Map([[1, 2]]), new URL("https://example.com")];
    expect(redact(value)).toEqual(["1", [1], { a: 1 }, [[1, 2]], "https://example.com/"]);
  });

  test("that are JSON already stay as they are", () => {
    fc.assert(fc.property(fc.jsonValue(), (data) => JSON.stringify(redact(data)) === JSON.stringify(data)));
  });

  test("are cut at a cycle and at a great depth, but not where they are held twice", () => {
    const loop: unknown[] = [ada, ada];
    loop.push(loop);
    expect(redact(loop)).toEqual([{ name: "Ada" }, { name: "Ada" }, "..."]);

    let deep: unknown = [];
    for (let level = 0; level < 50_000; level++) deep = [deep];
    expect(JSON.stringify(redact(deep))).toBe(`${"[".repeat(100)}"..."${"]".repeat(100)}`);
  });

  test("that throw lose only that part", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const value = {
      proxy,
      get broken() {
        throw new Error(SECRET);
      },
      ada,
    };
    expect(redact(value)).toEqual({ proxy: "<unprintable>", broken: "<unprintable>", ada: { name: "Ada" } });
  });
});

test("no nesting brings a hidden value out, or loses its neighbour", () => {
  class Box extends frozen({ value: t.of<unknown>() }) {}
  class Failure extends frozen({ value: t.of<unknown>() }, { extends: Error }) {}
  class Foreign {
    constructor(readonly value: unknown) {}
  }
  const wrappers: ((value: unknown) => unknown)[] = [
    (value) => [value],
    (value) => ({ value }),
    (value) => new Set([value]),
    (value) => new Map([["key", value]]),
    (value) => new Map([[value, 1]]),
    (value) => new Box({ value }),
    (value) => new Failure({ value }),
    (value) => new Foreign(value),
    (value) => ({ toJSON: () => value }),
    (value) => new Error("outer", { cause: value }),
    (value) => new AggregateError([value]),
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...wrappers), { maxLength: 5 }), (chosen) => {
      const text = JSON.stringify(redact(chosen.reduce<unknown>((value, wrap) => wrap(value), ada)));
      expect(text).toContain('{"name":"Ada"}');
      expect(text).not.toContain(SECRET);
    }),
  );
});
