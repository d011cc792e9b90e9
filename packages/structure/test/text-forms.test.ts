import { field, frozen, makeClass, t } from "@attrs/kernel";
import { createCodec, jsonSchema, structure, unstructure } from "@attrs/structure";
import fc from "fast-check";
import { Temporal as Polyfill } from "temporal-polyfill";
import { describe, expect, it } from "vitest";
import { refusers } from "./ajv";
import { issues, roundTrip } from "./support";

describe("URL", () => {
  it.each(["https://example.com/", "https://a.example/?f=1#x", "mailto:a@example.com", "file:///a%20b"])(
    "travels as its href: %s",
    (href) => {
      expect(unstructure(new URL(href), URL)).toBe(href);
      expect(unstructure([new URL(href)])).toEqual([href]);
      expect(structure(href, URL)).toEqual(new URL(href));
      expect(refusers(URL)(href)).toEqual([]);
    },
  );

  it("says what it takes", () => {
    expect(issues("example.com", URL)).toEqual([
      'must be an absolute URL such as "https://example.com" (got "example.com")',
    ]);
  });

  it("leaves raw data to a converter, and text to a String beside it", () => {
    const converter = (path: string) => new URL(path, "https://example.com");
    class Link extends frozen({ to: field(URL, { converter }) }) {}
    expect(structure({ to: "/a" }, Link).to.href).toBe("https://example.com/a");
    expect(structure("https://example.com", t.union(URL, String))).toBe("https://example.com");
  });

  it("gives way to a registered hook, and serves as the half that is left out", () => {
    const codec = createCodec().register(URL, { structure: (host) => new URL(`https://${host}`) });
    expect(codec.unstructure(codec.structure("example.com", URL), URL)).toBe("https://example.com/");
  });
});

describe("Uint8Array", () => {
  it("travels as base64", () => {
    const refusedBy = refusers(Uint8Array);
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => {
        const text = unstructure(bytes, Uint8Array);
        expect(text).toBe(Buffer.from(bytes).toString("base64"));
        expect(structure(text, Uint8Array)).toStrictEqual(bytes);
        expect(structure(Buffer.from(bytes).toString("base64url"), Uint8Array)).toStrictEqual(bytes);
        expect(refusedBy(text)).toEqual([]);
      }),
    );
  });

  it("may be large, a view or a Buffer", () => {
    const view = Uint8Array.from({ length: 500_000 }, (_, index) => index).subarray(3);
    expect(Buffer.compare(roundTrip(view, Uint8Array), view)).toBe(0);
    expect(roundTrip(Buffer.from("abc"), Buffer)).toStrictEqual(Buffer.from("abc"));
  });

  it("refuses other text, and a list of numbers", () => {
    expect(issues(["a", "a?==", [1]], t.array(Uint8Array))).toEqual([
      '[0] must be base64 text (got "a")',
      '[1] must be base64 text (got "a?==")',
      "[2] must be base64 text (got an array)",
    ]);
  });
});

describe.each([...new Set([Polyfill, (globalThis as any).Temporal ?? Polyfill])])("Temporal", (Temporal) => {
  it.each([
    ["Instant", "2024-01-31T09:30:00.123456789Z"],
    ["ZonedDateTime", "2024-01-31T09:30:00+01:00[Europe/Paris]"],
    ["PlainDateTime", "2024-01-31T09:30:00"],
    ["PlainDate", "2024-02-29"],
    ["PlainTime", "09:30:00.5"],
    ["PlainYearMonth", "2024-01"],
    ["PlainMonthDay", "02-29"],
    ["Duration", "-P1DT0.5S"],
  ])("%s travels as ISO text", (name, text) => {
    const Event = makeClass("Event", { at: Temporal[name] });
    const event: any = structure({ at: text }, Event);
    expect(event.at).toBeInstanceOf(Temporal[name]);
    expect(unstructure(event)).toEqual({ at: text });
    expect(unstructure(event.at)).toBe(text);
    expect(refusers(Event)({ at: text })).toEqual([]);
    expect(issues({ at: "soon" }, Event)).toEqual([expect.stringMatching(/^at must be ISO text such as "/)]);
  });

  it("refuses a day that does not exist, and an object of parts", () => {
    expect(
      issues(["2023-02-29", { year: 2024, month: 1, day: 1 }], t.array(Temporal.PlainDate)),
    ).toHaveLength(2);
  });

  it("has a format where JSON Schema has one", () => {
    expect(jsonSchema(Temporal.PlainDate)).toMatchObject({ type: "string", format: "date" });
  });

  it("reads padded text under coerce", () => {
    expect(String(structure(" 2024-01-31 ", Temporal.PlainDate, { coerce: true }))).toBe("2024-01-31");
  });
});

it("gives no wire form to a class that only has the name", () => {
  const Fake = class URL {};
  expect(issues("https://example.com", Fake)).toEqual([expect.stringMatching(/^must be an instance of URL/)]);
});
