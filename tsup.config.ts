import { defineConfig } from "tsup";

/** esbuild calls a class that mentions itself `_Name`, which `console.log` and debuggers would then show. */
function restoreClassNames(code: string): { code: string } {
  for (const [, name] of code.matchAll(/^var (\w+) = class _\1\b/gm)) {
    code = code.replace(new RegExp(`\\b_${name}\\b`, "g"), name);
  }
  return { code };
}

// Every package builds with this file, from its own folder.
export default defineConfig({
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  tsconfig: "../../tsconfig.base.json",
  dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
  plugins: [{ name: "class-names", renderChunk: restoreClassNames }],
  clean: true,
  silent: true,
});
