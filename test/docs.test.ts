import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { root } from "../scripts/workspace.js";
import { instrument } from "./docs/instrument";
import { blocksIn, blocksOf, brokenLinks, pages } from "./docs/pages";
import { provideSource, runBlock } from "./docs/run";
import { typeChecker } from "./docs/type-check";

const example = (code: string) => blocksIn("```ts\n" + code + "\n```")[0]!;
const illTyped = example('import { define } from "@attrs/kernel";\nnew (define({ x: Number }))({ x: "1" });');
const blocks = new Map(pages.map((page) => [page, blocksOf(page)]));
let folder: string;
let compileErrors: ReturnType<typeof typeChecker>;

beforeAll(async () => {
  // Inside the checkout, where examples find the libraries that they show attrs with.
  mkdirSync(join(root, ".tmp"), { recursive: true });
  folder = mkdtempSync(join(root, ".tmp/docs-"));
  await provideSource(folder);
  compileErrors = typeChecker([illTyped, ...[...blocks.values()].flat()]);
  return () => rmSync(folder, { recursive: true });
});

for (const page of pages) {
  test(page, async () => {
    const problems = brokenLinks(page).map((link) => `broken link: ${link}`);
    for (const block of blocks.get(page)!) {
      problems.push(
        ...compileErrors(block),
        ...(await runBlock(folder, block).catch((error) => [error.message])),
      );
    }
    if (problems.length) expect.fail(`${page}\n${problems.join("\n")}`);
  });
}

describe("the checker itself", () => {
  test("passes true assertions", async () => {
    const code =
      '[1, "a"]; // => [1, "a"]\n"a b"; // => a b\nawait Promise.reject(Error("no")); // throws Error: n';
    expect(await runBlock(folder, example(code))).toEqual([]);
  });

  test.each([
    "1 + 1; // => 3",
    "1 + 1; // throws Error",
    'throw new TypeError("a"); // throws Type',
    'throw new Error("a"); // throws Error: b',
    "if (Math.random() > 1) {\n1; // => 1\n}",
    'eval("1");',
  ])("fails %j", async (code) => {
    expect(await runBlock(folder, example(code))).not.toEqual([]);
  });

  test.each([
    "1;\n// => 1",
    "const a = 1; // => 1",
    "[\n1, // => 1\n];",
    "1; //=> 1",
    "f(); // throws at once",
  ])("refuses %j", (code) => expect(() => instrument(code)).toThrow(/^line \d: write/));

  test("reports a compile error at its line", () => {
    expect(compileErrors(illTyped)).toEqual([expect.stringMatching(/^line 3: TS2322/)]);
  });

  test("finds broken links", () => {
    const markdown = "[a](LICENSE) [b](nowhere.md) `[c](code)` [d](https://example.com)";
    expect(brokenLinks("README.md", markdown)).toEqual(["nowhere.md"]);
  });
});
