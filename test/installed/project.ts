import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject } from "vitest";
import { run } from "../../scripts/run.js";
import { packages, root } from "../../scripts/workspace.js";
import { write } from "../support/compile";

/** The path of each package's tarball, by name. */
export const tarballs: Record<string, string> = Object.fromEntries(
  packages.map(({ id, name, version }) => [name, join(inject("scratch"), `attrs-${id}-${version}.tgz`)]),
);

/** The files of consumer/, by name. */
export const consumer: Record<string, string> = Object.fromEntries(
  readdirSync(new URL("consumer", import.meta.url)).map((name) => [
    name,
    readFileSync(new URL(`consumer/${name}`, import.meta.url), "utf8"),
  ]),
);

/** A new, empty project outside the checkout. */
export function createProject(manifest: object = {}): string {
  const folder = mkdtempSync(join(inject("scratch"), "project-"));
  return write(folder, { "package.json": { private: true, type: "module", ...manifest } });
}

/** A project with just these packages. It installs offline, so that no namesake from a registry can fill a gap. */
export function projectWith(names: readonly string[]): string {
  const folder = createProject();
  run(folder, "npm", "install", "--offline", "--no-audit", ...names.map((name) => tarballs[name]));
  return folder;
}

/** Installs a package from the registry in a project of its own, since several share a command's name. */
export function projectWithTool(specifier: string): string {
  const folder = createProject();
  run(folder, "npm", "install", "--no-audit", specifier);
  return folder;
}

/** Installs a tool, and returns the path of its command. */
export const installTool = (specifier: string, command: string): string =>
  join(projectWithTool(specifier), "node_modules/.bin", command);

/** A git repository whose one commit holds the working tree, less what git ignores. */
export function snapshotRepository(): string {
  const folder = join(createProject(), "attrs.git");
  const git = (...args: string[]) => run(root, "git", "--git-dir", folder, "--work-tree", root, ...args);
  run(root, "git", "init", "--bare", "--initial-branch=main", folder);
  git("add", "--all");
  git(
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-m",
    "Snapshot",
  );
  return folder;
}

/** Checks what consumer/program.ts printed. */
export function expectEveryPackage(output: string): void {
  expect(output.trim().split("\n").sort()).toEqual(packages.map(({ id }) => id).sort());
}
