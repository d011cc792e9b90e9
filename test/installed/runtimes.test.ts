import { join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { run } from "../../scripts/run.js";
import { compile, write } from "../support/compile";
import { runInChromium } from "./chromium";
import { consumer, expectEveryPackage, installTool, projectWith, tarballs } from "./project";

let folder: string;

beforeAll(() => {
  folder = projectWith(Object.keys(tarballs));
  for (const type of ["module", "commonjs"]) {
    compile(write(join(folder, type), { ...consumer, "package.json": { type } }), ["program.ts"]);
  }
  const entryPoints = ["module/program.js", "module/two-copies.js"];
  buildSync({
    absWorkingDir: folder,
    entryPoints,
    outdir: "minified",
    bundle: true,
    minify: true,
    format: "esm",
  });
  write(folder, {
    "eval.js": 'try { Function(""); console.log("allowed"); } catch { console.log("forbidden"); }',
  });
});

const runtimes = [
  ...[20, 22, 24, 26].map((version) => ({ command: "node", version, args: [], stripsTypes: version === 26 })),
  { command: "bun", version: 1, args: [], stripsTypes: true },
  { command: "deno", version: 2, args: ["run", "--allow-read"], stripsTypes: true },
];

describe.each(runtimes)("$command $version", ({ command, version, args, stripsTypes }) => {
  let path: string;
  beforeAll(() => {
    path = installTool(`${command}@${version}`, command);
    expect(run(folder, path, "--version")).toMatch(new RegExp(`^\\D*${version}\\.`));
  });

  const programs = ["module/program.js", "commonjs/program.js", "minified/program.js"];
  test.each(stripsTypes ? [...programs, "module/program.ts"] : programs)("runs %s", (file) => {
    expectEveryPackage(run(folder, path, ...args, file));
  });

  test("runs the ES modules beside the CommonJS ones", () => {
    expect(run(folder, path, ...args, "module/two-copies.js")).toBe("two copies\n");
  });
});

describe("Chromium, under a Content Security Policy", () => {
  test("may not evaluate strings", async () => {
    expect(await runInChromium(folder, "eval.js")).toBe("forbidden\n");
  });

  test.each(["module/program.js", "minified/program.js"])("runs %s", async (file) => {
    expectEveryPackage(await runInChromium(folder, file));
  });

  test("runs the ES modules beside the CommonJS ones", async () => {
    expect(await runInChromium(folder, "minified/two-copies.js")).toBe("two copies\n");
  });
});

test("Jest sees exactly an instance's values", () => {
  const config = { rootDir: "commonjs", testRegex: "\\.jest\\.cjs$", transform: {} };
  const report = run(
    write(folder, { "jest.config.json": config }),
    installTool("jest@30", "jest"),
    "--json",
    "--no-cache",
  );
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 5 });
});
