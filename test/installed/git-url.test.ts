import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { bundle, ours } from "../../bench/size.js";
import { run } from "../../scripts/run.js";
import { packages, root } from "../../scripts/workspace.js";
import { compile, write } from "../support/compile";
import { consumer, createProject, expectEveryPackage, snapshotRepository } from "./project";
import { through, throughSubpaths } from "./through";

const folder = createProject();

beforeAll(() => {
  run(folder, "npm", "install", "--no-audit", `git+${pathToFileURL(snapshotRepository())}`);
});

const ways = {
  "attrs-ts": through("attrs-ts", consumer),
  "attrs-ts/<package>": throughSubpaths(consumer),
};

describe.each(Object.entries(ways))("%s", (_way, files) => {
  test.each(["module", "commonjs"])("gives every package, with types, to a %s", (type) => {
    const app = write(mkdtempSync(join(folder, "app-")), { ...files, "package.json": { type } });
    compile(app, ["program.ts", "declarations.ts"]);
    expectEveryPackage(run(app, process.execPath, "program.js"));
  });
});

test.each(Object.entries(ours))("the subpaths bundle as small as single packages: %s", (_name, code) => {
  const viaSubpaths = bundle(throughSubpaths({ code }).code, folder);
  expect(viaSubpaths.files.every((file: string) => file.startsWith("node_modules/attrs-ts/"))).toBe(true);
  // The minifier may choose other names, which gzip packs a little differently.
  expect(viaSubpaths.bytes / bundle(code).bytes).toBeLessThan(1.01);
});

test("the example of `npm start` prints the same there as in the checkout", () => {
  const files = { "orders.ts": readFileSync(join(root, "examples/orders.ts"), "utf8") };
  compile(write(folder, throughSubpaths(files)), ["orders.ts"]);
  expect(run(folder, process.execPath, "orders.js")).toBe(run(root, "npm", "start", "--silent"));
});

test("attrs-ts is clean under publint and attw", () => {
  const installed = join(folder, "node_modules/attrs-ts");
  expect(run(root, "npx", "--no", "--", "publint", "run", "--strict", "--pack=false", installed)).toContain(
    "All good",
  );
  const tarball = join(folder, run(folder, "npm", "pack", "--ignore-scripts", "--silent", installed).trim());
  const entryPoints = ["--include-entrypoints", ...packages.map(({ id }) => id)];
  expect(run(root, "npx", "--no", "--", "attw", "--no-definitely-typed", tarball, ...entryPoints)).toContain(
    "No problems",
  );
});
