import { join } from "node:path";
import { expect, test } from "vitest";
import { run } from "../../scripts/run.js";
import { packages, readJson, root } from "../../scripts/workspace.js";
import { write } from "../support/compile";
import { createProject, snapshotRepository } from "./project";

test("a minor change to the kernel moves every package and the root to the next minor version", () => {
  const clone = join(createProject(), "clone");
  run(root, "git", "clone", snapshotRepository(), clone);
  run(clone, "npm", "ci", "--ignore-scripts", "--no-audit", "--prefer-offline");
  write(clone, { ".changeset/trial.md": '---\n"@attrs/kernel": minor\n---\n\nA trial.\n' });
  run(clone, "npm", "run", "version-packages");

  const [major, minor] = readJson(root, "package.json").version.split(".").map(Number);
  const locked = readJson(clone, "package-lock.json").packages;
  for (const folder of ["", ...packages.map(({ id }) => `packages/${id}`)]) {
    expect(readJson(clone, folder, "package.json").version, folder).toBe(`${major}.${minor + 1}.0`);
    expect(locked[folder].version, folder).toBe(`${major}.${minor + 1}.0`);
  }
});
