import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { run } from "../scripts/run.js";
import { packages, root } from "../scripts/workspace.js";

type Graph = Map<string, string[]>;

/** What each shipped file imports or re-exports, types included. */
function importGraph(): Graph {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const nameOf = (file: string) => relative(root, file).replaceAll("\\", "/");
  const importsOf = (file: string) =>
    ts
      .preProcessFile(readFileSync(file, "utf8"))
      .importedFiles.map(({ fileName }) => ts.resolveModuleName(fileName, file, options, ts.sys))
      .map(({ resolvedModule }) => nameOf(resolvedModule!.resolvedFileName));
  return new Map(fileNames.map((file) => [nameOf(file), importsOf(file)]));
}

/** Paths that lead back to a module on them. There is one at least for each knot. */
function findCycles(graph: Graph): string[][] {
  const cycles: string[][] = [];
  const seen = new Set<string>();
  function visit(file: string, path: string[]): void {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file]);
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of graph.get(file) ?? []) visit(next, [...path, file]);
  }
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

test("no shipped module imports itself, however indirectly, and not even for a type", () => {
  expect(findCycles(importGraph())).toEqual([]);
});

test("the search for circles sees imports of types, and crosses packages", () => {
  const graph = importGraph();
  expect(graph.get("packages/kernel/src/index.ts")).toContain("packages/kernel/src/inference/index.ts");
  graph.get("packages/kernel/src/runtime/symbols.ts")!.push("packages/hash/src/index.ts");
  expect(findCycles(graph).flat()).toContain("packages/hash/src/index.ts");
});

test.each(["await import", "require"])(
  "%s of every package touches no global and evaluates nothing",
  (load) => {
    const script = `
    const shared = [globalThis, Symbol, Reflect, Object, Error, ...[Object, Function, Array, Map, Set].map((C) => C.prototype)];
    const keys = () => shared.flatMap((object) => Reflect.ownKeys(object));
    const before = new Set(keys());
    const evaluated = [];
    const record = (_target, ...args) => (evaluated.push(String(args)), () => {});
    globalThis.Function = new Proxy(Function, { apply: record, construct: record });
    (async () => {
      ${packages.map(({ name }) => `${load}("${name}");`).join("")}
      console.log(JSON.stringify([...keys().filter((key) => !before.has(key)).map(String), ...evaluated]));
    })();`;
    expect(JSON.parse(run(root, process.execPath, "--eval", script))).toEqual([]);
  },
);
