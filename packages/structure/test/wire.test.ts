import { attr } from "@attrs/all";
import { DefinitionError, field, frozen, makeClass, t } from "@attrs/kernel";
import { jsonSchema, structure, unstructure, wire, wireOptions } from "@attrs/structure";
import { describe, expect, it } from "vitest";
import { refusers } from "./ajv";
import { issues, refusals, roundTrip } from "./support";

const wired = (type, options, others = {}) => field(type, { metadata: wire(options), ...others });
const M = (fields, options?): any => makeClass("M", fields, options);

describe("key", () => {
  const Doc = M({ docId: wired(String, { key: ["_id", "legacy id"] }), fullName: String });

  it("is left alone by rename, and unknown to the constructor", () => {
    const doc = new Doc({ docId: "a", fullName: "b" });
    expect(unstructure(doc, Doc, { rename: "snake_case" })).toEqual({ _id: "a", full_name: "b" });
    expect(() => new Doc({ _id: "a", fullName: "b" })).toThrow('missing argument "docId"');
  });

  it("is read under each of its spellings, and names the one that the data has", () => {
    expect(structure({ "legacy id": "a", fullName: "b" }, Doc, { forbidExtraKeys: true })).toMatchObject({
      docId: "a",
    });
    expect(issues({ "legacy id": 1, fullName: "b" }, Doc)).toEqual([
      '["legacy id"] must be a string (got 1)',
    ]);
    expect(issues({ docId: "a", fullName: "b" }, Doc)).toEqual(["_id is required"]);
  });

  it("works in a legacy class", () => {
    const Legacy = attr.make_class("Legacy", {
      id: attr.ib({ type: String, metadata: wire({ key: "$id" }) }),
    });
    expect(unstructure(structure({ $id: "a" }, Legacy))).toEqual({ $id: "a" });
  });

  it("cannot be shared", () => {
    expect(() => structure({}, M({ a: String, b: wired(String, { key: "a" }) }))).toThrow(
      'M.b and a both have the key "a"',
    );
  });
});

it("a name with underscores is a key too, and what is written stays", () => {
  const Row = M({ _id: t.optional(String), __typename: String });
  const row = structure({ _id: "a", __typename: "b" }, Row, { forbidExtraKeys: true });
  expect(unstructure(row)).toEqual({ id: "a", typename: "b" });
  expect(structure([structuredClone(row)], t.array(Row))).toEqual([row]);
});

describe("flatten", () => {
  class Page extends frozen({ size: field(Number, { default: 10 }), from: Date }) {}
  const Query = M({
    text: String,
    page: wired(Page, { flatten: true }),
    rest: wired(t.record(String), { flatten: true }),
  });
  const data = { text: "a", size: 5, from: "1970-01-01T00:00:00.000Z", lang: "en" };

  it("puts a class's keys in its owner's object, and collects the others", () => {
    const query = structure(data, Query, { forbidExtraKeys: true });
    expect(query).toMatchObject({ page: new Page({ size: 5, from: new Date(0) }), rest: { lang: "en" } });
    expect(unstructure(query)).toEqual(data);
    expect(refusers(Query)(data)).toEqual([]);
    expect(jsonSchema(Query)).toMatchObject({
      required: ["text", "from"],
      additionalProperties: { type: "string" },
    });
  });

  it("reports problems under the data's keys", () => {
    expect(issues({ text: "a", size: "x", lang: 1 }, Query)).toEqual([
      'size must be a number (got "x")',
      "from is required",
      "lang must be a string (got 1)",
    ]);
  });

  it("lets no collected key overwrite a field or change a prototype", () => {
    const page = new Page({ from: new Date(0) });
    expect(refusals(() => unstructure(new Query({ text: "a", page, rest: { size: "1" } })))).toEqual([
      "size would be read back as the field size",
    ]);
    const odd = JSON.parse(
      '{"text": "a", "from": "1970-01-01T00:00:00.000Z", "size": 1, "__proto__": "x", "constructor": "y"}',
    );
    const written = unstructure(structure(odd, Query));
    expect([Object.getPrototypeOf(written), Object.entries(written!).sort()]).toEqual([
      Object.prototype,
      Object.entries(odd).sort(),
    ]);
  });

  it("leaves out an optional class that has none of its keys", () => {
    const Maybe = M({ page: wired(t.optional(Page), { flatten: true }) });
    expect(roundTrip(new Maybe({}), Maybe).page).toBeUndefined();
  });

  it.each([
    [{ a: wired(String, { flatten: true }) }, "M.a cannot be flattened"],
    [{ size: Number, a: wired(Page, { flatten: true }) }, 'both have the key "size"'],
    [{ a: wired(t.record(String), { flatten: true }), b: wired(Object, { flatten: true }) }, "both collect"],
  ])("refuses what has no meaning: %#", (fields, message) => {
    expect(() => structure({}, M(fields))).toThrow(message);
  });
});

describe("fields that travel one way", () => {
  const Login = M({
    name: String,
    password: wired(String, { write: false }),
    size: wired(Number, { computed: true }, { init: false, defaultFrom: (self) => self.name.length }),
  });
  const written = unstructure(
    structure({ name: "ada", password: "x", size: 99 }, Login, { forbidExtraKeys: true }),
  );

  it("are read and not written, or written and not read", () => {
    expect(written).toEqual({ name: "ada", size: 3 });
  });

  it("are marked in a schema, which takes what is written", () => {
    expect(jsonSchema(Login)).toMatchObject({
      properties: { password: { writeOnly: true }, size: { readOnly: true } },
      required: ["name"],
    });
    expect(refusers(Login, { io: "output" })(written)).toEqual([]);
    expect(jsonSchema(Login, { io: "input" }).required).toEqual(["name", "password"]);
    expect(Object.keys(jsonSchema(Login, { io: "output" }).properties!)).toEqual(["name", "size"]);
  });

  it("must be no argument to be computed", () => {
    expect(() => structure({}, M({ a: wired(Number, { computed: true }) }))).toThrow(
      "M.a is computed, so it needs init: false",
    );
  });
});

it.each([[{ kye: "a" }], [{ key: [] }], [{ key: "__proto__" }], [{ key: "a", flatten: true }], ["a"]])(
  "wire(%j) is refused",
  (options) => {
    expect(() => wire(options as any)).toThrow(DefinitionError);
  },
);

it("wireOptions beats the call's options, for that class and its subclasses alone", () => {
  const Inner = M({ innerName: String });
  const Outer = M(
    { outerPart: Inner, pageSize: field(Number, { default: 1 }) },
    { plugins: [wireOptions({ rename: "kebab-case", omitDefaults: true, forbidExtraKeys: false })] },
  );
  const Sub = M({ subName: String }, { extends: Outer });
  const options = { rename: "PascalCase", forbidExtraKeys: true } as const;
  const data = { "outer-part": { InnerName: "a" }, "sub-name": "b" };
  expect(unstructure(structure({ ...data, extra: 1 }, Sub, options), Sub, options)).toEqual(data);
});
