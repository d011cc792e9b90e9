import { toInt } from "@attrs/converters";
import { DefinitionError, field, frozen, makeClass, t } from "@attrs/kernel";
import { createCodec, jsonSchema, safeStructure, schema, structure, unstructure } from "@attrs/structure";
import { describe, expect, it } from "vitest";
import { issues, roundTrip } from "./support";

class User extends frozen({ firstName: String, userID: field(Number, { default: 0 }) }) {}

describe("forbidExtraKeys", () => {
  it("is off by default", () => expect(issues({ firstName: "a", x: 1 }, User)).toEqual([]));

  it("reports each extra key after the fields, with the nearest name", () => {
    expect(
      issues([{ firstNmae: "a", zzz: 1, gone: undefined }], t.array(User), { forbidExtraKeys: true }),
    ).toEqual([
      "[0].firstName is required",
      '[0].firstNmae is not a known key (did you mean "firstName"?)',
      "[0].zzz is not a known key",
    ]);
    expect(issues({ firstName: "a", gone: undefined }, User, { forbidExtraKeys: true })).toEqual([]);
  });
});

describe("rename", () => {
  it.each([
    ["userID", "user_id"],
    ["HTTPServer", "http_server"],
    ["line2Text", "line2_text"],
    ["address2", "address2"],
    ["already_snake", "already_snake"],
    ["größeÄnderung", "größe_änderung"],
  ])("writes %s as %s", (name, key) => {
    const Class = makeClass("Named", { [name]: Number });
    expect(
      unstructure(structure({ [key]: 1 }, Class, { rename: "snake_case" }), Class, { rename: "snake_case" }),
    ).toEqual({ [key]: 1 });
  });

  it("leaves the keys of records alone", () => {
    const data = { someKey: { first_name: "a" } };
    expect(Object.keys(structure(data, t.record(User), { rename: "snake_case" }))).toEqual(["someKey"]);
  });

  it("gives a function the alias and the field, on every call alike", () => {
    const Row = makeClass("Row", { _a: Number, b: field(Number, { metadata: { column: '"; b' } }) });
    const rename = (alias: string, { metadata }: any) => metadata.column ?? alias.toUpperCase();
    for (let call = 0; call < 3; call++) {
      expect({ ...structure({ A: 1, '"; b': 2 }, Row, { rename }) }).toEqual({ _a: 1, b: 2 });
    }
  });

  it("refuses a collision, and a key that is no usable string", () => {
    const Twins = makeClass("Twins", { userId: Number, userID: Number });
    expect(() => structure({}, Twins, { rename: "snake_case" })).toThrow(
      'Twins.userID and userId both have the key "user_id"',
    );
    expect(() => structure({}, User, { rename: () => "__proto__" })).toThrow(
      "User.firstName cannot have the key",
    );
    expect(() => structure({}, User, { rename: (() => {}) as never })).toThrow(DefinitionError);
  });
});

describe("coerce", () => {
  const coerce = { coerce: true };
  class Form extends frozen({
    name: field(String, { default: "anon" }),
    age: t.optional(Number),
    port: field(Number, { default: 80, converter: toInt }),
    until: field(t.nullable(Date), { factory: () => new Date(0) }),
    level: field(t.literal("low", "high"), { default: "low" }),
  }) {}

  it.each([
    [" +5 ", Number, 5],
    ["\uFEFF1e3\r", Number, 1000],
    [" Yes ", Boolean, true],
    [" 12345678901234567890 ", BigInt, 12345678901234567890n],
    ["2024-01-31", Date, new Date("2024-01-31")],
    [" high\r", t.literal("low", "high"), "high"],
    ["2", t.literal(1, 2), 2],
    ["on", t.literal(true), true],
    ["all", t.union(Number, t.literal("all")), "all"],
    [" 7", t.union(Number, Boolean), 7],
    ["7", t.union(Number, String), "7"],
    [" as is ", String, " as is "],
    [["1", ""], t.array(t.nullable(Number)), [1, null]],
    [{ 1: "no" }, t.map(Number, Boolean), new Map([[1, false]])],
  ])("reads %j", (text, type: any, value) => expect(structure(text, type, coerce)).toEqual(value));

  it.each([
    ["", Number],
    ["1,5", Number],
    ["Infinity", Number],
    ["maybe", Boolean],
    ["01/02/2024", Date],
    ["a,b", t.array(String)],
    [1, Boolean],
    [1, String],
  ])("refuses %j", (text, type: any) => expect(issues(text, type, coerce)).toHaveLength(1));

  it("names an ambiguity", () => {
    expect(issues("1", t.union(Number, Boolean), coerce)).toEqual([
      'is ambiguous: it could be boolean or number (got "1")',
    ]);
  });

  it("takes blank text for null where it may, or else for absence, unless text is what the field holds", () => {
    const form = structure({ name: "", age: " ", port: "", until: "", level: "" }, Form, coerce);
    expect({ ...form }).toEqual({ name: "", age: undefined, port: 80, until: null, level: "low" });
  });

  it("applies to that call alone", () => {
    structure({ age: "1" }, Form, coerce);
    expect(issues({ age: "1" }, Form)).toEqual(['age must be a number (got "1")']);
  });
});

describe("omitDefaults", () => {
  const omit = { omitDefaults: true };
  let next = 0;
  class Inner extends frozen({ n: field(Number, { default: 1 }) }) {}
  class Doc extends frozen({
    kind: field(t.literal("doc"), { default: "doc" }),
    size: field(Number, { default: 1 }),
    tags: field(t.array(String), { factory: () => [] }),
    seeds: field(t.array(Number), { factory: () => [1] }),
    inner: field(Inner, { factory: () => new Inner({}) }),
    tick: field(Number, { factory: () => next }),
  }) {}

  it("leaves out constants and empty collections, but not a tag or what a factory may change", () => {
    const doc = new Doc({});
    const data = unstructure(doc, Doc, omit);
    expect(data).toEqual({ kind: "doc", seeds: [1], tick: 0 });
    next++;
    expect(structure(data, Doc)).toStrictEqual(doc);
  });

  it("writes what differs, an emptied list included", () => {
    const doc = new Doc({ size: 2, tags: ["a"], seeds: [], inner: new Inner({ n: 2 }) });
    expect(roundTrip(doc, Doc, omit)).toStrictEqual(doc);
  });
});

describe("misuse", () => {
  it.each([
    [
      () => structure({}, User, { coerse: true } as never),
      'structure() has the unknown option "coerse" (did you mean "coerce"?)',
    ],
    [
      () => safeStructure({}, User, { coerce: "yes" } as never),
      'safeStructure() takes a boolean for coerce (got "yes")',
    ],
    [
      () => createCodec({ rename: "kebab" } as never),
      'createCodec() takes "snake_case" or a function for rename',
    ],
    [() => jsonSchema(User, null as never), "jsonSchema() takes an object of options (got null)"],
    [() => structure(User, {} as never), "structure() takes a class or a type from t (got {})"],
    [() => unstructure({}, { omitDefaults: true } as never), "unstructure() takes a class or a type from t"],
    [() => schema(t.array(undefined as never)), "schema() takes a class or a type from t"],
  ])("is a DefinitionError (%#)", (run, message) => {
    expect(run).toThrow(DefinitionError);
    expect(run).toThrow(message);
  });
});

it.each([
  ["camelCase", ["firstName", "userId"]],
  ["PascalCase", ["FirstName", "UserId"]],
  ["kebab-case", ["first-name", "user-id"]],
  ["SCREAMING_SNAKE_CASE", ["FIRST_NAME", "USER_ID"]],
] as const)("rename takes %s", (rename, keys) => {
  expect(Object.keys(unstructure(new User({ firstName: "a" }), User, { rename })!)).toEqual(keys);
});

describe("looseKeys", () => {
  const options = { looseKeys: true, forbidExtraKeys: true };

  it("matches whatever the case, the spaces, _ and -", () => {
    const user = structure({ "\uFEFF First Name ": "a", "USER-id": 1 }, User, options);
    expect(String(user)).toBe('User(firstName="a", userID=1)');
  });

  it("reports two keys for one field", () => {
    expect(issues({ firstName: "a", first_name: "b" }, User, options)).toEqual([
      'firstName is given twice: the data also has "first_name"',
    ]);
  });
});

it("coerce matches a literal in another case, where only one does", () => {
  expect(structure("PRO", t.literal("free", "pro"), { coerce: true })).toBe("pro");
  expect(issues("Mb", t.literal("MB", "mb"), { coerce: true })).toEqual([
    expect.stringMatching(/^is ambiguous/),
  ]);
});
