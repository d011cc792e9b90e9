import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contents } from "../scripts/site/contents.js";
import { root } from "../scripts/workspace.js";

const listed: { title: string; path: string }[] = contents.flatMap(({ pages }) => pages);

test("the contents list every page of the manual once", () => {
  const pages = readdirSync(join(root, "docs")).filter(
    (name) => name.endsWith(".md") && name !== "README.md",
  );
  expect(listed.map(({ path }) => path).sort()).toEqual(
    ["CONTRIBUTING.md", ...pages.map((name) => `docs/${name}`)].sort(),
  );
});

test.each(listed)("the contents give $path its own title", ({ title, path }) => {
  expect(/^# (.*)/.exec(readFileSync(join(root, path), "utf8"))?.[1]).toBe(title);
});
