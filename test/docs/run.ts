import { execFile } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { packages, root } from "../../scripts/workspace.js";
import { instrument } from "./instrument";
import type { Block } from "./pages";

const PATHS = { compiled: [], "evaluation forbidden": ["--disallow-code-generation-from-strings"] };

/** Makes the packages' source importable from a folder, so that examples need no build. */
export async function provideSource(folder: string): Promise<void> {
  copyFileSync(new URL("checks.js", import.meta.url), join(folder, "checks.js"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  // A package that does not build is logged, and fails only the examples that import it.
  await Promise.allSettled(
    [...packages, { name: "attrs-ts", folder: join(root, "packages/all") }].map(async (source) => {
      const outdir = join(folder, "node_modules", source.name);
      const entryPoints = [join(source.folder, "src/index.ts")];
      await build({
        entryPoints,
        outdir,
        bundle: true,
        format: "esm",
        target: "es2022",
        external: ["@attrs/*"],
      });
      writeFileSync(join(outdir, "package.json"), '{ "type": "module", "exports": "./index.js" }');
    }),
  );
}

/** Runs an example in a process of its own on each path, or on one if its fence says `ts compiled`. */
export async function runBlock(folder: string, block: Block): Promise<string[]> {
  const file = join(folder, `${crypto.randomUUID()}.js`);
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  writeFileSync(file, ts.transpileModule(instrument(block.code), { compilerOptions }).outputText);
  const runs = Object.entries(PATHS)
    .filter(([path]) => path === "compiled" || !block.flags.includes("compiled"))
    .map(
      ([path, flags]) =>
        new Promise<string[]>((resolve) => {
          execFile(process.execPath, [...flags, file], { timeout: 60_000 }, (error, _stdout, stderr) =>
            resolve(error ? [`The example at line ${block.line} failed (${path}):\n${stderr}`] : []),
          );
        }),
    );
  return (await Promise.all(runs)).flat();
}
