import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { run } from "../../scripts/run.js";
import { root } from "../../scripts/workspace.js";

/** Packs every package into a scratch folder outside the checkout, which lasts as long as the tests. */
export default function setup({ provide }: TestProject): () => void {
  const scratch = mkdtempSync(join(tmpdir(), "attrs-"));
  run(root, "npm", "pack", "--workspaces", "--pack-destination", scratch);
  provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true });
}

declare module "vitest" {
  interface ProvidedContext {
    scratch: string;
  }
}
