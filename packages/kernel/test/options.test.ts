import {
  define,
  DefinitionError,
  describe as describeClass,
  evolve,
  field,
  fields,
  frozen,
  t,
} from "@attrs/kernel";
import { describe, expect, test } from "vitest";

describe("unknownArguments", () => {
  const declared = { id: Number, note: t.optional(String) };
  class Row extends frozen(declared, { unknownArguments: "ignore" }) {}

  test("refuses by default, and names both remedies", () => {
    expect(() => new (frozen(declared))({ id: 1, xmin: 2 })).toThrow(
      'unknown argument "xmin"; for outside data, use structure() or unknownArguments: "ignore"',
    );
  });

  test("ignores extra columns, in a subclass too", () => {
    class Wide extends frozen({ size: Number }, { extends: Row }) {}
    expect({ ...new Row({ id: 1, xmin: 2 }) }).toEqual({ id: 1, note: undefined });
    expect(Object.keys(new Wide({ id: 1, size: 3, xmin: 2 }))).toEqual(["id", "note", "size"]);
    expect(evolve(new Row({ id: 1 }), { id: 2, xmin: 2 }).id).toBe(2);
  });

  test("still wants one object with the required arguments", () => {
    expect(() => new Row({ ID: 1 })).toThrow('Row: missing argument "id"');
    for (const wrong of [1, null, [1]]) expect(() => new Row(wrong)).toThrow("expected one object");
  });

  test("takes no other word", () => {
    expect(() => define({}, { unknownArguments: "strip" })).toThrow(/unknownArguments.*"ignore"/);
  });
});

test("a description is kept on the field and on the class, and is not inherited by a class", () => {
  class Note extends define(
    { text: field(String, { description: "What it says" }) },
    { description: "A note" },
  ) {}
  class Memo extends define({}, { extends: Note }) {}
  expect([fields(Memo)[0].description, describeClass(Note).options.description]).toEqual([
    "What it says",
    "A note",
  ]);
  expect(describeClass(Memo).options.description).toBeUndefined();
});

describe("a function as a default", () => {
  const now = () => new Date();

  test.each([Date, String, t.array(Date), t.optional(Date), t.union(Date, String)])(
    "is refused for %o",
    (type) => {
      const declare = () => define({ at: field(type, { default: now }) });
      expect(declare).toThrow(DefinitionError);
      expect(declare).toThrow("at has a function as its default: use factory");
    },
  );

  test.each([Function, Object, t.optional(Function), t.of()])("is the value for %o", (type) => {
    expect(new (define({ clock: field(type, { default: now }) }))().clock).toBe(now);
  });
});

test("a Map as metadata is refused", () => {
  expect(() => define({ x: field({ metadata: new Map([["k", 1]]) }) })).toThrow(
    "x has a Map as its metadata",
  );
});
