import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { publicApi } from "../scripts/public-api.js";
import { readJson, root } from "../scripts/workspace.js";

const recorded: Record<string, string[]> = readJson(root, "test/public-api.json");
const current: Record<string, string[]> = publicApi();
const without = (names: string[] = [], others: string[] = []) =>
  names.filter((name) => !others.includes(name));

describe.each(Object.keys({ ...recorded, ...current }))("%s", (name) => {
  test("still exports every value and type that it promised", () => {
    expect(without(recorded[name], current[name]), "programs depend on these").toEqual([]);
  });

  test("exports nothing by accident", () => {
    expect(without(current[name], recorded[name]), "if these are meant, run `npm run api`").toEqual([]);
  });
});

test("the build keeps the names of exported classes", async () => {
  for (const all of [await import("@attrs/all"), createRequire(import.meta.url)("@attrs/all")]) {
    const classes = Object.entries<any>({ ...all, ...all.attr, ...all.attr.exceptions }).filter(
      ([, value]) => typeof value === "function" && /^class\b/.test(String(value)),
    );
    expect(classes.map(([, Class]) => Class.name)).toEqual(classes.map(([name]) => name));
    expect(classes.map(([name]) => name)).toContain("HashMap");
  }
});
