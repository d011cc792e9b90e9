import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { run } from "../../scripts/run.js";
import { packages, root } from "../../scripts/workspace.js";
import { compile, write } from "../support/compile";
import { consumer, projectWith, tarballs } from "./project";

/** A package's name, with those of all that it says it needs. */
function withNeeds(name: string): string[] {
  const { dependencies, peerDependencies } = packages.find((found) => found.name === name)!;
  return [...new Set([name, ...Object.keys({ ...dependencies, ...peerDependencies }).flatMap(withNeeds)])];
}

test("the validators need the kernel alone, which needs nothing", () => {
  const folder = projectWith(["@attrs/kernel", "@attrs/validators"]);
  expect(readdirSync(join(folder, "node_modules")).sort()).toEqual([".package-lock.json", "@attrs"]);
  expect(readdirSync(join(folder, "node_modules/@attrs")).sort()).toEqual(["kernel", "validators"]);
});

describe.each(packages)("$name", ({ id, name }) => {
  test("compiles and runs beside just its peers, imported and required", () => {
    const folder = projectWith(withNeeds(name));
    for (const type of ["module", "commonjs"]) {
      const app = write(join(folder, type), { ...consumer, "package.json": { type } });
      compile(app, [`${id}.ts`]);
      expect(run(app, process.execPath, `${id}.js`)).toBe(`${id}\n`);
    }
    expect(readdirSync(join(folder, "node_modules", name)).sort()).toEqual([
      "LICENSE",
      "README.md",
      "dist",
      "package.json",
    ]);
  });

  test("is clean under publint and attw", () => {
    expect(run(root, "npx", "--no", "--", "publint", "run", "--strict", tarballs[name])).toContain(
      "All good",
    );
    expect(run(root, "npx", "--no", "--", "attw", "--no-definitely-typed", tarballs[name])).toContain(
      "No problems",
    );
  });
});
