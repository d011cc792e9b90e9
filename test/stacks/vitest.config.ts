import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** The tests of each library, with generated code or with closures. */
const behaviour = (name: "compiled" | "closures") => ({
  resolve: { alias: [{ find: /^@attrs\/([\w-]+)$/, replacement: here("../../packages/$1/src/index.ts") }] },
  esbuild: { target: "es2022", jsx: "automatic" as const },
  test: {
    name,
    include: ["libraries/*.test.{ts,tsx}"],
    setupFiles: ["setup.ts"],
    env: { ATTRS_PATH: name },
    testTimeout: 60_000,
  },
});

// These tests need the libraries in this folder's package.json, which the root does not install.
export default defineConfig({
  root: here("."),
  test: {
    projects: [
      { test: { name: "pages", include: ["pages.test.ts"], testTimeout: 300_000, hookTimeout: 300_000 } },
      behaviour("compiled"),
      behaviour("closures"),
    ],
  },
});
