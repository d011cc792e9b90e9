// oracle/names.py recorded the names. To check against a later attrs, run it again.
import attr from "@attrs/legacy-attr";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { make } from "./support";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const python = JSON.parse(read("oracle/names.json"));

/** By heading: the words in code in the first column of the page's tables. */
const listed = Object.fromEntries(
  read("../../../docs/python-names.md")
    .split("\n## ")
    .map((section) => {
      const cells = section.match(/^\|[^|]*/gm) ?? [];
      const code = cells.flatMap((cell) => cell.match(/`[^`]+`/g) ?? []);
      return [section.split("\n")[0], code.join(" ").match(/\w+/g) ?? []];
    }),
);

const missing = (names, holder) => names.filter((name) => !(name in holder));

test.each([
  ["Functions and classes", python.top],
  ["Class options", python.classOptions],
  ["Field options", python.fieldOptions],
  ["Modules", Object.values(python.modules).flat()],
])("the manual lists every name under %s", (heading, names) => {
  expect(names.length).toBeGreaterThan(10);
  expect(names.filter((name) => !listed[heading].includes(name))).toEqual([]);
});

test("the namespace has every name, but for types and what describes Python's package", () => {
  const types = ["AttrsInstance", "NothingType"];
  const packaging = ["author", "copyright", "description", "doc", "email", "license", "title", "url"];
  expect(missing(python.top, attr)).toEqual([...types, ...packaging.map((name) => `__${name}__`)]);
  for (const [module, names] of Object.entries(python.modules))
    expect(missing(names, attr[module])).toEqual([]);
  expect(attr.__version__).toBe(python.version);
});

test("every option is taken", () => {
  const unset = (names) => Object.fromEntries(names.map((name) => [name, null]));
  const C = attr.s({ ...unset(python.classOptions), these: { x: attr.ib(unset(python.fieldOptions)) } })(
    class C {},
  );
  expect(String(new C())).toBe("C(x=null)");
});

test("the records have Python's members", () => {
  const C = make(["x"]);
  expect(missing(missing(python.Attribute, attr.fields(C).x), attr.Attribute)).toEqual([]);
  expect(missing(missing(python.ClassProps, attr.inspect(C)), attr.ClassProps)).toEqual([]);
  expect({ ...attr.ClassProps }).toEqual({
    Hashability: python.Hashability,
    KeywordOnly: python.KeywordOnly,
  });
});
