import { execFileSync } from "node:child_process";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { bundle, programs } from "../bench/size.js";
import { blocksOf } from "./docs/pages";

const packagesIn = (program: string): string[] =>
  bundle(program)
    .files.map((file: string) => file.split("/")[1])
    .filter((id: string) => id !== "all")
    .sort();

// These are the present sizes, so that no growth goes unnoticed. Both miss the limits that the benchmark reports against.
test.each([
  ["attrs", 10_600],
  ["attrs with structure", 35_500],
] as const)("the program %j does not grow past %i bytes, minified and gzipped", (name, limit) => {
  expect(bundle(programs[name]).bytes).toBeLessThan(limit);
});

describe("a bundle holds only what the program uses", () => {
  test.each([
    ["t", "kernel", "a Standard Schema"],
    ["attach", "kernel", "is already an attrs class"],
    ["makeClass", "kernel", "makeClass()"],
    ["evolve", "kernel", "changes[key]"],
    ["matches", "validators", "matches()"],
    ["checkTypes", "validators", "checkTypes"],
  ])("%s", (name, from, marker) => {
    expect(bundle(`${programs.attrs} export { ${name} } from "@attrs/${from}";`).code).toContain(marker);
    expect(bundle(programs.attrs).code.includes(marker)).toBe(false);
  });

  test.each([
    ["unstructure", "would be read back"],
    ["jsonSchema", "prefixItems"],
    ["patch", '"patch"'],
    ["wire", "flattened into itself"],
    ["wireOptions", '"wireOptions"'],
    ["createCodec", "has been called already"],
  ])("%s, beside structure", (name, marker) => {
    const program = programs["attrs with structure"];
    expect(bundle(`${program} export { ${name} } from "@attrs/structure";`).code).toContain(marker);
    expect(bundle(program).code.includes(marker)).toBe(false);
  });

  test.each([
    ["field", ["kernel"]],
    ["frozen", ["compare", "hash", "kernel"]],
    ["validators", ["kernel", "validators"]],
    ["structure", ["converters", "kernel", "structure"]],
  ])("%s from @attrs/all", (name, needed) => {
    expect(packagesIn(`export { ${name} } from "@attrs/all";`)).toEqual(needed);
  });

  test("a class in the manual's pure form is dropped while unused", () => {
    const block = blocksOf("docs/typescript.md").find(({ code }) => code.includes("@__PURE__"))!;
    const { code } = transformSync(block.code, { loader: "ts" });
    expect(packagesIn(code)).toContain("kernel");
    expect(bundle(code.replace(/^export /gm, "")).code).toBe("");
  });
});

test("a minified bundle keeps explicit names and tags, and tells apart classes that share a mangled name", () => {
  const { code } = bundle(`
    import { frozen, structure, t, unstructure } from "@attrs/all";
    class Cat extends frozen({ kind: t.literal("cat") }, { name: "Cat" }) {}
    class Dog extends frozen({ kind: t.literal("dog") }, { name: "Dog" }) {}
    function first() { class Apple extends frozen({ x: Number }) {} return new Apple({ x: 1 }); }
    function other() { class Pear extends frozen({ x: Number }) {} return new Pear({ x: 1 }); }
    const pet = structure({ kind: "dog" }, t.union(Cat, Dog));
    const [apple, pear] = [first(), other()];
    console.log(JSON.stringify([String(pet), unstructure(pet), String(apple) === String(pear), apple.equals(pear)]));`);
  const output = execFileSync(process.execPath, ["--input-type=module"], { input: code, encoding: "utf8" });
  expect(JSON.parse(output)).toEqual(['Dog(kind="dog")', { kind: "dog" }, true, false]);
});
