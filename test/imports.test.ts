import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { run } from "../scripts/run.js";
import { packages, root } from "../scripts/workspace.js";

/** A path that leads back to a module on it, if there is one. */
function findCycle(graph: Record<string, { imports: { path: string }[] }>): string[] | undefined {
  const cleared = new Set<string>();
  function visit(file: string, path: string[]): string[] | undefined {
    if (path.includes(file)) return [...path.slice(path.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    const cycle = graph[file]?.imports.map((next) => visit(next.path, [...path, file])).find(Boolean);
    cleared.add(file);
    return cycle;
  }
  return Object.keys(graph)
    .map((file) => visit(file, []))
    .find(Boolean);
}

test("no module imports itself, however indirectly", async () => {
  const entryPoints = packages.map(({ folder }) => join(folder, "src/index.ts"));
  const { metafile } = await build({
    entryPoints,
    outdir: "unused",
    bundle: true,
    metafile: true,
    write: false,
  });
  expect(findCycle(metafile.inputs)).toBeUndefined();

  metafile.inputs["packages/kernel/src/runtime/symbols.ts"].imports.push({
    path: "packages/hash/src/index.ts",
    kind: "import-statement",
  });
  expect(findCycle(metafile.inputs)).toContain("packages/hash/src/index.ts");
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
