import { field, makeClass } from "@attrs/kernel";
import { jsonSchema } from "@attrs/structure";
import { matches } from "@attrs/validators";
import fc from "fast-check";
import { expect, it } from "vitest";

function patternOf(regExp: RegExp, mode: "full" | "search" = "search"): string | undefined {
  const Text = makeClass("Text", { text: field(String, { validator: matches(regExp, { mode }) }) });
  return (jsonSchema(Text) as any).properties.text.pattern;
}

it.each([
  /^[a-z\d-]{3,20}$/,
  /^\S+@\S+\.\S+$/,
  /^[^@\s]+@[^@\s]+$/,
  /^(?=.*\d)(?!.*\s)[a-z\d]{8,}$/,
  /^[^_].*$/,
  /[^a-z]/,
  /^(\/[^/]+)+$/,
  /(?<![a-z])id\b/,
  /^(a|b)\1$/,
  /^😀!$/,
  /^.{4,}$/u,
  /^\p{L}+$/u,
])("keeps %s, which means the same under u", (regExp) => {
  expect(patternOf(regExp)).toBe(regExp.source);
});

it.each([
  "^.{4,}$",
  "^.$",
  "^\\S.*\\S$",
  "^.+.+$",
  "^(.+){2}$",
  "^😀+$",
  "^[😀]$",
  "\\ud83d",
  "^[\\0-\\uffff]+$",
  "^\\p{L}$",
  "^\\u{2}$",
  "\\B",
  "^(.+)\\1$",
])("leaves out /%s/, which does not", (source) => {
  expect(patternOf(new RegExp(source))).toBeUndefined();
});

it("leaves out the set operations of the flag v", () => {
  expect(patternOf(new RegExp("[\\w&&\\d]", "v"))).toBeUndefined();
  expect(patternOf(new RegExp("^.{2}$", "v"))).toBe("^.{2}$");
});

it("rewrites the escapes that u forbids", () => {
  expect(patternOf(new RegExp("\\d\\-\\d\\@[\\_\\-]"), "full")).toBe("^(?:\\d-\\d\\x40[\\x5f\\-])$");
});

const atoms = [
  "a",
  "b",
  "[ab]",
  "\\w",
  ".",
  ".",
  "[^a]",
  "\\S",
  "😀",
  "[😀a]",
  "\\@",
  "\\1",
  "[\\0-\\uffff]",
];
const quantifiers = fc.constantFrom("", "", "", "*", "*", "+", "+", "?", "*?", "{2}", "{2,}", "{0,1}");
const sources = fc.letrec<Record<"term" | "sequence", string>>((tie) => ({
  sequence: fc.array(tie("term"), { minLength: 1, maxLength: 4 }).map((terms) => terms.join("")),
  term: fc.oneof(
    { maxDepth: 2 },
    { weight: 6, arbitrary: fc.tuple(fc.constantFrom(...atoms), quantifiers).map((parts) => parts.join("")) },
    fc.constantFrom("^", "$", "\\b", "\\B", "|"),
    fc.tuple(tie("sequence"), quantifiers).map(([body, quantifier]) => `(${body})${quantifier}`),
    fc
      .tuple(fc.constantFrom("=", "!", "<=", "<!"), tie("sequence"))
      .map(([kind, body]) => `(?${kind}${body})`),
  ),
})).sequence;

/** All text of up to `length` characters, with lone halves of a pair among them. */
function texts(length: number): string[] {
  const shorter = length ? texts(length - 1) : [];
  return [
    "",
    ...shorter.flatMap((text) => ["a", "b", "@", "😀", "\ud83d", "\ude00"].map((end) => text + end)),
  ];
}

it("gives a pattern that takes exactly what the RegExp takes, or none", () => {
  const numRuns = Number(process.env.RUNS ?? 1500);
  const all = texts(3);
  let kept = 0;
  fc.assert(
    fc.property(sources, fc.constantFrom("full", "search"), (source, mode) => {
      const pattern = patternOf(new RegExp(source), mode);
      if (pattern === undefined) return;
      kept++;
      const [ours, theirs] = [
        new RegExp(mode === "full" ? `^(?:${source})$` : source),
        new RegExp(pattern, "u"),
      ];
      expect(all.filter((text) => ours.test(text) !== theirs.test(text))).toEqual([]);
    }),
    { numRuns },
  );
  expect(kept).toBeGreaterThan(numRuns / 10);
});
