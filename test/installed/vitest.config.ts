import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const project = (name: string, include: string[]) => ({
  test: { name, include, globalSetup: "pack.ts", testTimeout: 600_000, hookTimeout: 600_000 },
});

// These tests install the built packages outside the checkout, and fetch tools from the registry.
export default defineConfig({
  root: fileURLToPath(new URL(".", import.meta.url)),
  test: {
    reporters: "verbose",
    projects: [
      project("install", ["{tarballs,git-url,types,release}.test.ts"]),
      project("matrix", ["{runtimes,workerd}.test.ts"]),
    ],
  },
});
