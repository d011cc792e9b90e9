// Decorators behave differently under each compiler and setting, so their tests are programs compiled under all.
import { transformSync } from "esbuild";
import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { describe } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** One way of compiling decorators. */
export interface Flavour {
  readonly name: string;
  readonly compiler: "tsc" | "esbuild";
  readonly experimentalDecorators: boolean;
  readonly useDefineForClassFields: boolean;
}

/** Both compilers, each with both flags on and off. */
export const flavours: readonly Flavour[] = (["tsc", "esbuild"] as const).flatMap((compiler) =>
  [false, true].flatMap((experimentalDecorators) =>
    [true, false].map((useDefineForClassFields) => ({
      name: `${compiler}, ${experimentalDecorators ? "experimental" : "standard"} decorators, ${useDefineForClassFields ? "defined" : "assigned"} fields`,
      compiler,
      experimentalDecorators,
      useDefineForClassFields,
    })),
  ),
);

/** Turns a TypeScript module into JavaScript, without checking its types. */
export function transpile(source: string, flavour: Flavour): string {
  const { compiler, experimentalDecorators, useDefineForClassFields } = flavour;
  const flags = { experimentalDecorators, useDefineForClassFields };
  if (compiler === "esbuild") {
    return transformSync(source, { loader: "ts", target: "es2022", tsconfigRaw: { compilerOptions: flags } })
      .code;
  }
  const { outputText, diagnostics = [] } = ts.transpileModule(source, {
    compilerOptions: { ...flags, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext },
    reportDiagnostics: true,
  });
  if (diagnostics.length) throw new SyntaxError(diagnostics.map(spell).join("\n"));
  return outputText;
}

/**
 * Compiles a module and imports it afresh. It may import packages, `vitest` included, but no relative path.
 * In it, the constant `flavour` is the one given: `declare const flavour: Flavour`.
 */
export async function load<Exports = any>(source: string, flavour: Flavour): Promise<Exports> {
  const folder = join(root, ".tmp", "flavours");
  const file = join(folder, `${randomUUID()}.js`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, `const flavour = ${JSON.stringify(flavour)}; ${transpile(source, flavour)}`);
  try {
    return (await import(/* @vite-ignore */ file)) as Exports;
  } finally {
    rmSync(file);
  }
}

/** Runs a file of Vitest tests once under each flavour. */
export function describeFlavours(file: URL, among: readonly Flavour[] = flavours): void {
  const source = readFileSync(file, "utf8");
  for (const flavour of among) describe(flavour.name, async () => void (await load(source, flavour)));
}

/** The compiler's complaints about some files, under the project's strict settings and the flags given. */
export function typeErrors(files: readonly URL[], flags: ts.CompilerOptions): string[] {
  const config = ts.getParsedCommandLineOfConfigFile(join(root, "tsconfig.types.json"), flags, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic(diagnostic) {
      throw new Error(spell(diagnostic));
    },
  })!;
  const paths = files.map((file) => fileURLToPath(file));
  const program = ts.createProgram(paths, config.options);
  return paths.flatMap((path) => {
    const file = program.getSourceFile(path);
    if (!file) throw new Error(`There is no ${path}`);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(spell);
  });
}

function spell({ file, start = 0, messageText }: ts.Diagnostic): string {
  const place = file ? `${file.fileName}:${file.getLineAndCharacterOfPosition(start).line + 1}: ` : "";
  return place + ts.flattenDiagnosticMessageText(messageText, "\n");
}
