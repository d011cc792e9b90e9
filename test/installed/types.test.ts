import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { run } from "../../scripts/run.js";
import { compile, write } from "../support/compile";
import { blocksOf } from "../docs/pages";
import { consumer, createProject, installTool, projectWith, tarballs } from "./project";
import { through } from "./through";

const resolutions = {
  nodenext: { module: "nodenext" },
  bundler: { module: "esnext", moduleResolution: "bundler" },
};

/** pnpm hides what a project does not itself depend on, so a declaration file cannot name its types. */
function pnpmProjectWith(pnpm: string, names: string[]): string {
  const overrides = Object.fromEntries(
    Object.entries(tarballs).map(([name, path]) => [name, `file:${path}`]),
  );
  const dependencies = Object.fromEntries(names.map((name) => [name, overrides[name]]));
  const folder = createProject({ dependencies, pnpm: { overrides } });
  run(folder, pnpm, "install", "--offline", "--store-dir", join(folder, ".store"));
  return folder;
}

const folders: Record<string, string> = {};

beforeAll(() => {
  const pnpm = installTool("pnpm@10", "pnpm");
  const names = Object.keys(tarballs);
  folders["npm"] = write(projectWith(names), consumer);
  folders["pnpm"] = write(pnpmProjectWith(pnpm, names), consumer);
  folders["pnpm with @attrs/all alone"] = write(
    pnpmProjectWith(pnpm, ["@attrs/all"]),
    through("@attrs/all", consumer),
  );
});

describe.each(["5.9", "6.0", "7"])("TypeScript %s", (version) => {
  let tsc: string;
  beforeAll(() => void (tsc = installTool(`typescript@${version}`, "tsc")));

  describe.each(Object.entries(resolutions))("under %s", (name, resolution) => {
    test.each(["npm", "pnpm", "pnpm with @attrs/all alone"])(
      "emits declarations that keep their types: %s",
      (manager) => {
        const folder = folders[manager];
        const outDir = join(folder, `out-${version}-${name}`);
        compile(folder, ["program.ts", "declarations.ts"], { ...resolution, outDir }, tsc);
        const user = readFileSync(join(folder, "declarations-user.ts"), "utf8");
        compile(write(outDir, { "user.ts": user }), ["user.ts", "program.d.ts"], resolution, tsc);
      },
    );
  });

  test("compiles the manual's forms for isolatedDeclarations", () => {
    const blocks = blocksOf("docs/typescript.md").filter(({ flags }) =>
      flags.includes("isolatedDeclarations"),
    );
    const files = Object.fromEntries(blocks.map(({ line, code }) => [`isolated-${line}.ts`, code]));
    compile(write(folders["pnpm"], files), Object.keys(files), { isolatedDeclarations: true }, tsc);
  });

  test.each([true, false])(
    "runs experimental decorators with useDefineForClassFields %s",
    (useDefineForClassFields) => {
      const options = { experimentalDecorators: true, useDefineForClassFields };
      compile(folders["npm"], ["decorators.ts"], options, tsc);
      expect(run(folders["npm"], process.execPath, "decorators.js")).toBe("decorators\n");
    },
  );
});
