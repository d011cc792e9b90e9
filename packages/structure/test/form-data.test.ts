import * as decorators from "@attrs/decorators";
import { field, frozen, LimitError, makeClass, t } from "@attrs/kernel";
import attr from "@attrs/legacy-attr";
import { createCodec, patch, safeStructure, schema, structure, wire } from "@attrs/structure";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { issues } from "./support";

const query = (text: string) => new URLSearchParams(text);

function formData(text: string): FormData {
  const form = new FormData();
  for (const [name, value] of query(text)) form.append(name, value);
  return form;
}

class Line extends frozen({ sku: String, qty: field(t.int, { default: 1 }), gift: Boolean }) {}
class Order extends frozen({
  tags: t.array(String),
  address: t.optional(t.object({ city: String, zip: t.optional(String) })),
  lines: t.array(Line),
  note: t.optional(String),
}) {}
const Anything = t.record(t.of());

describe.each([query, formData])("a form made by %o", (form) => {
  it("has a list for a repeated name, for one text and for none", () => {
    const texts = ["tags=a&tags=b", "tags[]=a&tags[]=b", "tags[1]=b&tags[0]=a", "tags=a", "tags[]=a", ""];
    expect(texts.map((text) => structure(form(text), Order).tags.join())).toEqual([
      ...["a,b", "a,b", "a,b"],
      ...["a", "a", ""],
    ]);
  });

  it("nests by dots and by brackets", () => {
    const text =
      "address.city=Oslo&address[zip]=&lines[0].sku=a&lines[0][gift]=on&lines.1.sku=b&lines.1.qty=2&note=";
    expect(structure(form(text), Order)).toStrictEqual(
      new Order({
        tags: [],
        address: { city: "Oslo" },
        lines: [new Line({ sku: "a", gift: true }), new Line({ sku: "b", qty: 2, gift: false })],
      }),
    );
  });

  it("has its problems reported under the inputs' names", () => {
    expect(issues(form("lines[0].sku=a&lines[1].qty=x&note=a&note=b"), Order)).toEqual([
      "lines[1].sku is required",
      expect.stringMatching(/^lines\[1\]\.qty must be .* \(got "x"\)$/),
      expect.stringMatching(/^note /),
    ]);
  });

  it("is taken by every function that reads, and by a codec's", () => {
    const line = new Line({ sku: "a", qty: 2, gift: false });
    const codec = createCodec({ rename: "PascalCase" });
    expect(safeStructure(form("sku=a&qty=2"), Line)).toEqual({ value: line });
    expect(schema(Line)["~standard"].validate(form("sku=a&qty=2"))).toEqual({ value: line });
    expect(codec.structure(form("Sku=a&Qty=2"), Line)).toEqual(line);
    expect(patch(new Line({ sku: "a", gift: false }), form("qty=2"))).toEqual(line);
  });
});

describe("numbered keys", () => {
  it("stay keys in a record or a Map, however large", () => {
    class Cart extends frozen({ qty: t.record(t.int, t.int), notes: t.map(Number, String) }) {}
    expect({ ...structure(query("qty[0]=1&qty[1]=5&notes[4000000000]=a"), Cart) }).toEqual({
      qty: { 0: 1, 1: 5 },
      notes: new Map([[4e9, "a"]]),
    });
  });

  it("may leave no gap in a list, so none is huge", () => {
    expect(issues(query("tags[0]=a&tags[4000000000]=b&lines[1].sku=a"), Order)).toEqual([
      "tags[1] is missing: number the items from 0, with no gaps",
      "lines[0] is missing: number the items from 0, with no gaps",
    ]);
  });

  it("make a list where there is no type, unless they have gaps", () => {
    expect(structure(query("a[0]=x&b[7]=y&c[]=z&d[00]=w"), Anything)).toEqual({
      a: ["x"],
      b: { 7: "y" },
      c: ["z"],
      d: { "00": "w" },
    });
  });
});

describe("names", () => {
  it.each(["a=1&a.b=2", "a.b=2&a=1", "a[]=1&a[0]=2", "a[]=1&a=2", "a=1&a[0]=2"])("conflict in %s", (text) => {
    expect(issues(query(text), Anything)).toEqual([expect.stringMatching(/^a is given in two ways/)]);
  });

  it("need numbers where a list's items have keys", () => {
    expect(issues(query("lines[].sku=a&lines[].qty=1"), Order)).toEqual([
      "lines must have its items numbered, as in a[0].b",
    ]);
  });

  it("are one key if they are not well formed, or if a field has that very key", () => {
    class Hook extends frozen({ mode: field(String, { metadata: wire({ key: "hub.mode" }) }) }) {}
    expect(structure(query("hub.mode=subscribe"), Hook).mode).toBe("subscribe");
    expect(Object.keys(structure(query("a[b=1&.c=2&d..e=3&f[g.h]=4"), Anything))).toEqual([
      "a[b",
      ".c",
      "d..e",
      "f",
    ]);
  });

  it("show no key of a hidden field", () => {
    class Vault extends frozen({ codes: field(t.record(String), { repr: false }) }) {}
    const [issue] = issues(query("codes.hunter2=1&codes.hunter2.x=2"), Vault);
    expect(issue).toMatch(/^codes has a part that is given in two ways/);
  });

  it("nest only so deep", () => {
    expect(() => structure(query(`a${".a".repeat(100_000)}=1`), Anything)).toThrow(LimitError);
    expect(issues(query(`a${"[0]".repeat(1000)}=1`), Anything)).toEqual([expect.stringMatching(/nested/)]);
  });

  it("change no prototype", () => {
    const key = fc.constantFrom(
      "__proto__",
      "constructor",
      "prototype",
      "length",
      "tags",
      "lines",
      "0",
      "x",
      "",
    );
    const name = fc
      .tuple(key, fc.array(fc.tuple(key, fc.boolean()), { maxLength: 3 }))
      .map(
        ([first, rest]) => first + rest.map(([each, isDot]) => (isDot ? `.${each}` : `[${each}]`)).join(""),
      );
    const isSound = (value: any): boolean =>
      typeof value !== "object" ||
      ([Object, Array, Order, Line].some((Class) => Object.getPrototypeOf(value) === Class.prototype) &&
        Object.values(value).every(isSound));
    const names = () => [Object, Object.prototype, Array.prototype].map(Object.getOwnPropertyNames);
    const before = names();
    fc.assert(
      fc.property(fc.array(name, { maxLength: 4 }), fc.constantFrom<any>(Anything, Order), (names, type) =>
        isSound(safeStructure(new URLSearchParams(names.map((each) => [each, "1"])), type).value),
      ),
      { numRuns: 1000 },
    );
    expect(names()).toEqual(before);
    expect(Object.keys(structure(query("__proto__[x]=1"), Anything))).toEqual(["__proto__"]);
  });
});

describe("files", () => {
  class Upload extends frozen({ photo: File, scan: t.optional(File), extras: t.array(File) }) {}
  const [photo, empty, none] = [new File(["a"], "a.png"), new File([], "empty.txt"), new File([], "")];
  const formOf = (...entries: [string, File][]) => {
    const form = new FormData();
    for (const entry of entries) form.append(...entry);
    return form;
  };

  it("pass to fields of that type, even with nothing in them", () => {
    const upload = structure(formOf(["photo", photo], ["extras", empty]), Upload);
    expect([upload.photo.name, upload.extras.map(({ name }) => name)]).toEqual(["a.png", ["empty.txt"]]);
  });

  it("are absent where none was chosen", () => {
    const upload = structure(formOf(["photo", photo], ["scan", none], ["extras", none]), Upload);
    expect([upload.scan, upload.extras]).toEqual([undefined, []]);
    expect(issues(formOf(["photo", none]), Upload)).toEqual(["photo is required"]);
  });

  it("are no text", () => {
    expect(issues(formOf(["sku", photo]), Line)).toEqual(["sku must be a string (got an instance of File)"]);
  });
});

it("picks a union's member by the form's tag", () => {
  const Pay = t.tagged("by", {
    card: makeClass("Card", { digits: t.array(t.int) }),
    cash: makeClass("Cash", {}),
  });
  expect(String(structure(query("by=card&digits[0]=4"), Pay))).toBe("Card(digits=[4])");
});

it("leaves the form itself to a type that takes it", () => {
  const form = formData("sku=a");
  const codec = createCodec().register(Line, {
    structure: (data) => new Line({ sku: `${(data as FormData).get("sku")}!`, gift: true }),
  });
  for (const type of [FormData, t.of(), t.schema(z.instanceof(FormData)), t.union(FormData, Line)]) {
    expect(structure(form, type)).toBe(form);
  }
  expect(codec.structure(form, Line).sku).toBe("a!");
});

it("fills decorated and legacy classes", () => {
  @decorators.frozen
  class Search {
    @decorators.field(t.array(String)) tags!: string[];
    @decorators.field(Number) page = 1;
    @decorators.field(Boolean) exact = true;
    constructor(args: decorators.Init<Search>) {
      decorators.init(this, args, Search);
    }
  }
  const Old = attr.make_class("Old", {
    tags: attr.ib({ type: t.array(Number) }),
    on: attr.ib({ type: Boolean }),
  });
  expect({ ...structure(query("tags=a&page="), Search) }).toEqual({ tags: ["a"], page: 1, exact: true });
  expect({ ...structure(query("tags=1"), Old) }).toEqual({ tags: [1], on: false });
});
