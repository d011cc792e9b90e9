import { createHash } from "node:crypto";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { run } from "../scripts/run.js";
import { root } from "../scripts/workspace.js";
import { compile, write } from "./support/compile";

const released = join(root, "test/released");

const DIGESTS = {
  "programs-0.1.0": "b858f8d3c6491146",
  "wire-form-1": "3dfc48715eb3148b",
};

test.each(Object.entries(DIGESTS))("nobody has edited %s", (folder, digest) => {
  const hash = createHash("sha256");
  for (const name of readdirSync(join(released, folder)).sort()) {
    hash.update(name).update(readFileSync(join(released, folder, name), "utf8").replaceAll("\r\n", "\n"));
  }
  expect(hash.digest("hex").slice(0, 16)).toBe(digest);
});

describe.each(["module", "commonjs"])("the programs of 0.1.0, as a %s", (type) => {
  let folder: string;
  beforeAll(() => {
    mkdirSync(join(root, ".tmp"), { recursive: true });
    folder = mkdtempSync(join(root, ".tmp/released-"));
    cpSync(join(released, "programs-0.1.0"), folder, { recursive: true });
    compile(write(folder, { "package.json": { type } }), ["program.ts", "declarations.ts"], {
      outDir: "out",
    });
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each([
    ["compiled", []],
    ["with evaluation forbidden", ["--disallow-code-generation-from-strings"]],
  ])("run to their end, %s", (_path, flags) => {
    const printed = run(folder, process.execPath, ...flags, "out/program.js");
    expect(printed.trim().split("\n")).toHaveLength(11);
  });

  test("emit declarations that their user compiles against", () => {
    const user = readFileSync(join(folder, "declarations-user.ts"), "utf8");
    compile(write(join(folder, "out"), { "user.ts": user }), ["user.ts", "program.d.ts"]);
  });
});
