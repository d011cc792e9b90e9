import { transformSync } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { describeFlavours, flavours, load, transpile, typeErrors } from "../../../test/support/flavours";

const program = (name: string): URL => new URL(`programs/${name}`, import.meta.url);

describe.each(["classes.ts", "inheritance.ts", "misuse.ts", "neighbours.ts"])("%s", (name) => {
  describeFlavours(program(name));
});

test("the runtime has no Symbol.metadata, and is given none", () => {
  expect("metadata" in Symbol).toBe(false);
});

// Types do not depend on how emitted code runs.
describe.runIf(process.env.ATTRS_PATH === "compiled")("the programs type-check", () => {
  const all = readdirSync(program("")).map(program);
  test.each([false, true])("with experimentalDecorators: %s", (experimentalDecorators) => {
    expect(typeErrors(all, { experimentalDecorators })).toEqual([]);
  });
});

describe("the README's example", () => {
  const readme = readFileSync(new URL("../README.md", import.meta.url), "utf8");
  const example = `${/```ts\n(.*?)```/s.exec(readme)![1]} export { Point };`;

  test.each(flavours)("runs minified too: $name", async (flavour) => {
    const minified = transformSync(transpile(example, flavour), { minify: true }).code;
    for (const text of [example, minified]) {
      const { Point } = await load(text, flavour);
      expect({ ...new Point({ x: 1 }) }).toEqual({ x: 1, y: 0 });
    }
  });
});

const imports = `import { define, field, init, override, validates } from "@attrs/decorators";`;
const standard = flavours.filter((flavour) => !flavour.experimentalDecorators);
const experimental = flavours.filter((flavour) => flavour.experimentalDecorators);

describe.each(standard)("$name", (flavour) => {
  test.each([
    ["@field() #x = 1;", "is a private field, but @field goes on a public instance field"],
    ['@validates("x") #check() {}', "is a private method, but @validates goes on a public instance method"],
  ])("refuses %s", async (member, message) => {
    await expect(load(`${imports} @define class A { ${member} }`, flavour)).rejects.toThrow(message);
  });
});

describe.each(experimental)("$name", (flavour) => {
  test("a declared property can be a field, or override one", async () => {
    const { Child } = await load(
      `${imports}
      @define class Base { @field({ default: 1 }) declare x: number; constructor(args) { init(this, args, Base); } }
      @define export class Child extends Base {
        @override({ default: 2 }) declare x: number;
        constructor(args) { super(args); init(this, args, Child); }
      }`,
      flavour,
    );
    expect([new Child().x, new Child({ x: 3 }).x]).toEqual([2, 3]);
  });

  test("refuses a parameter", async () => {
    await expect(load(`${imports} @define class A { run(@field() x) {} }`, flavour)).rejects.toThrow(
      "A.run is a parameter",
    );
  });
});

describe.each(flavours)("$name", (flavour) => {
  test("collectors of one name share their notes", async () => {
    const { createCollector } = await import("@attrs/decorators");
    const { names } = await load(
      `import { createCollector } from "@attrs/decorators";
      const column = createCollector("@table").mark("@column", "field", "a note");
      export let names;
      const table = (Class, context) => { names = createCollector("@table").collect(Class, context); };
      @table class Row { @column b = 1; @column a = 2; }`,
      flavour,
    );
    expect(names).toEqual([
      { name: "b", note: "a note" },
      { name: "a", note: "a note" },
    ]);
    expect(createCollector("@table").collect(class {})).toEqual([]);
  });
});
