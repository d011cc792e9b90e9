import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { run } from "../../scripts/run.js";
import { root } from "../../scripts/workspace.js";
import { compile, write } from "../support/compile";
import { consumer, createProject, expectEveryPackage, snapshotRepository } from "./project";
import { through } from "./through";

const folder = createProject();

beforeAll(() => {
  run(folder, "npm", "install", "--no-audit", `git+${pathToFileURL(snapshotRepository())}`);
});

test.each(["module", "commonjs"])(
  "attrs-ts from a git URL gives every package, with types, to a %s",
  (type) => {
    const app = write(join(folder, type), { ...through("attrs-ts", consumer), "package.json": { type } });
    compile(app, ["program.ts", "declarations.ts"]);
    expectEveryPackage(run(app, process.execPath, "program.js"));
  },
);

test("the example of `npm start` prints the same there as in the checkout", () => {
  const files = { "orders.ts": readFileSync(join(root, "examples/orders.ts"), "utf8") };
  compile(write(folder, through("attrs-ts", files)), ["orders.ts"]);
  expect(run(folder, process.execPath, "orders.js")).toBe(run(root, "npm", "start", "--silent"));
});

test("attrs-ts is clean under publint and attw", () => {
  const installed = join(folder, "node_modules/attrs-ts");
  expect(run(root, "npx", "--no", "publint", "run", "--strict", "--pack=false", installed)).toContain(
    "All good",
  );
  const tarball = join(folder, run(folder, "npm", "pack", "--ignore-scripts", "--silent", installed).trim());
  expect(run(root, "npx", "--no", "attw", "--no-definitely-typed", tarball)).toContain("No problems");
});
