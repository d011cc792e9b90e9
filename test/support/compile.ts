import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { run } from "../../scripts/run.js";
import { root } from "../../scripts/workspace.js";

type Files = Record<string, string | object>;

/** Writes files, objects as JSON, and returns the folder. */
export function write(folder: string, files: Files): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
  return folder;
}

/** Compiles files in place, with the strictest settings that a consumer is likely to have. */
export function compile(
  folder: string,
  files: string[],
  options: object = {},
  tsc = join(root, "node_modules/.bin/tsc"),
): void {
  const compilerOptions = {
    target: "es2022",
    module: "nodenext",
    types: [],
    strict: true,
    declaration: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    rewriteRelativeImportExtensions: true,
    ...options,
  };
  run(write(folder, { "tsconfig.json": { compilerOptions, files } }), tsc, "--project", ".");
}
