import { execFile } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { packages } from "../../scripts/workspace.js";
import { instrument } from "./instrument";
import type { Block } from "./pages";
import { optionsOf } from "./type-check";

const PATHS = { compiled: [], "evaluation forbidden": ["--disallow-code-generation-from-strings"] };

function writePackage(folder: string, exports: unknown): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module", exports }));
}

/** Makes the packages' source importable from a folder, under both their names, so that examples need no build. */
export async function provideSource(folder: string): Promise<void> {
  copyFileSync(new URL("checks.js", import.meta.url), join(folder, "checks.js"));
  writePackage(folder, undefined);
  const whole = join(folder, "node_modules/attrs-ts");
  writePackage(whole, { ".": "./all.js", "./*": "./*.js" });
  // A package that does not build is logged, and fails only the examples that import it.
  await Promise.allSettled(
    packages.map(async ({ id, name, folder: source }) => {
      const outdir = join(folder, "node_modules", name);
      writePackage(outdir, "./index.js");
      writeFileSync(join(whole, `${id}.js`), `export * from "${name}";`);
      await build({
        entryPoints: [join(source, "src/index.ts")],
        outdir,
        bundle: true,
        format: "esm",
        target: "es2022",
        external: ["@attrs/*"],
      });
    }),
  );
}

/** Runs an example in a process of its own on each path, or on one if its fence says `ts compiled`. */
export async function runBlock(folder: string, block: Block): Promise<string[]> {
  const file = join(folder, `${crypto.randomUUID()}.js`);
  const code = instrument(block.code, block.language);
  writeFileSync(file, ts.transpileModule(code, { compilerOptions: optionsOf(block) }).outputText);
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
