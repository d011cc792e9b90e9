import { describe, expect, test } from "vitest";
import { root } from "../scripts/workspace.js";
import { checkPages, useFolder } from "./docs/check-pages";
import { instrument } from "./docs/instrument";
import { blocksIn, brokenLinks, isRecipe, pages } from "./docs/pages";
import { runBlock } from "./docs/run";
import { compileErrors } from "./docs/type-check";

checkPages(
  pages.filter((page) => !isRecipe(page)),
  root,
);

// Their examples run in test/stacks, beside the libraries.
test.each(pages.filter(isRecipe))("the links of %s", (page) => expect(brokenLinks(page)).toEqual([]));

describe("the checker itself", () => {
  const folder = useFolder(root);
  const example = (code: string) => blocksIn("```ts\n" + code + "\n```")[0]!;

  test("passes true assertions", async () => {
    const code =
      '[1, "a"]; // => [1, "a"]\n"a b"; // => a b\nawait Promise.reject(Error("no")); // throws Error: n';
    expect(await runBlock(folder(), example(code))).toEqual([]);
  });

  test.each([
    "1 + 1; // => 3",
    "1 + 1; // throws Error",
    'throw new TypeError("a"); // throws Type',
    'throw new Error("a"); // throws Error: b',
    "if (Math.random() > 1) {\n1; // => 1\n}",
    'eval("1");',
  ])("fails %j", async (code) => {
    expect(await runBlock(folder(), example(code))).not.toEqual([]);
  });

  test.each([
    "1;\n// => 1",
    "const a = 1; // => 1",
    "[\n1, // => 1\n];",
    "1; //=> 1",
    "f(); // throws at once",
  ])("refuses %j", (code) => expect(() => instrument(code)).toThrow(/^line \d: write/));

  test("reports a compile error at its line", () => {
    const illTyped = example(
      'import { define } from "@attrs/kernel";\nnew (define({ x: Number }))({ x: "1" });',
    );
    expect(compileErrors([illTyped], root)).toEqual([expect.stringMatching(/^line 3: TS2322/)]);
  });

  test("finds a package under both its names", async () => {
    const block = example(
      'import { ge } from "attrs-ts/validators";\nimport * as v from "@attrs/validators";\nge === v.ge; // => true',
    );
    expect([...compileErrors([block], root), ...(await runBlock(folder(), block))]).toEqual([]);
  });

  test("finds broken links", () => {
    const markdown = "[a](LICENSE) [b](nowhere.md) `[c](code)` [d](https://example.com)";
    expect(brokenLinks("README.md", markdown)).toEqual(["nowhere.md"]);
  });
});
