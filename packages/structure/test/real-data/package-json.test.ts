import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { field, frozen, t, type Type } from "@attrs/kernel";
import { structure, unstructure, wire } from "@attrs/structure";
import { expect, it } from "vitest";
import { issues } from "../support";
import { refusers } from "../ajv";

const rest = field(t.record(t.of()), { metadata: wire({ flatten: true }) });
const text = t.optional(String);
const byName = t.optional(t.record(String));
const textOrList = t.optional(t.union(String, t.array(String)));

class Person extends frozen({ name: text, email: text, url: text, rest }) {}
class Link extends frozen({ type: text, url: text, directory: text, rest }) {}

type Target = string | null | Target[] | { [condition: string]: Target };
const Target: Type<Target> = t.lazy<Target>(() =>
  t.nullable(t.union(String, t.array(Target), t.record(Target))),
);

class Manifest extends frozen({
  name: text,
  version: text,
  description: text,
  type: t.optional(t.literal("module", "commonjs")),
  private: t.optional(Boolean),
  keywords: textOrList,
  author: t.optional(t.union(String, Person)),
  contributors: t.optional(t.union(String, t.array(t.union(String, Person)))),
  repository: t.optional(t.union(String, Link)),
  funding: t.optional(t.union(String, Link, t.array(t.union(String, Link)))),
  bin: t.optional(t.union(String, t.record(String))),
  browser: t.optional(t.union(String, t.record(t.union(String, t.literal(false))))),
  esEntry: field(text, { metadata: wire({ key: "jsnext:main" }) }),
  exports: t.optional(Target),
  sideEffects: t.optional(t.union(Boolean, t.array(String))),
  scripts: byName,
  dependencies: byName,
  devDependencies: byName,
  peerDependencies: byName,
  peerDependenciesMeta: t.optional(t.record(t.object({ optional: t.optional(Boolean) }))),
  rest,
}) {}

/** Links are not followed, so the workspace's own packages are left out. */
function manifestsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name.startsWith(".") ? [] : manifestsIn(path);
    return entry.name === "package.json" ? [path] : [];
  });
}

const files = manifestsIn(fileURLToPath(new URL("../../../../node_modules", import.meta.url))).map(
  (path) => ({
    path,
    data: JSON.parse(readFileSync(path, "utf8")),
  }),
);

it("reads every package.json in node_modules, and writes it back with no key lost", () => {
  expect(files.length).toBeGreaterThan(400);
  const refusedBy = refusers(Manifest);
  for (const { path, data } of files) {
    expect(issues(data, Manifest), path).toEqual([]);
    expect(unstructure(structure(data, Manifest)), path).toStrictEqual(data);
    expect(refusedBy(data), path).toEqual([]);
  }
});

it("keeps the keys that no field has apart from those that one has", () => {
  const { data } = files.find(({ data }) => data.name === "acorn")!;
  const manifest = structure(data, Manifest);
  expect(manifest.repository).toBeInstanceOf(Link);
  expect(manifest.rest).toHaveProperty("license", "MIT");
  expect(manifest.rest).not.toHaveProperty("name");
});
