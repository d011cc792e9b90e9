import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = fileURLToPath(new URL("packages/$1/src/index.ts", import.meta.url));

/** The packages' tests, under one way of running emitted code. */
const behaviour = (name: string, flags: string[]) => ({
  resolve: { alias: [{ find: /^@attrs\/([\w-]+)$/, replacement: source }] },
  esbuild: { target: "es2022" },
  test: {
    name,
    include: ["packages/*/test/**/*.test.ts", "examples/plugins/test/*.test.ts"],
    setupFiles: ["test/setup.ts"],
    execArgv: ["--expose-gc", ...flags],
    env: { ATTRS_PATH: name },
    testTimeout: 60_000,
  },
});

export default defineConfig({
  test: {
    projects: [
      behaviour("compiled", []),
      behaviour("closures", ["--disallow-code-generation-from-strings"]),
      // What only the built packages can show: docs, bundles, declarations, the public API.
      { test: { name: "built", include: ["test/*.test.ts"], testTimeout: 300_000, hookTimeout: 300_000 } },
    ],
  },
});
