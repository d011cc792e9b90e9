import { readFileSync } from "node:fs";
import { structure, unstructure } from "@attrs/structure";
import { describe, expect, it } from "vitest";
import { samples } from "../../../test/released/wire-form-1/samples";

const stored = (name: string) =>
  JSON.parse(
    readFileSync(new URL(`../../../test/released/wire-form-1/${name}.json`, import.meta.url), "utf8"),
  );

describe.each(Object.entries<any>(samples))("wire form 1: %s", (name, { type, value, options }) => {
  it("opens whole", () => {
    expect(structure(stored(name), type, { ...options, forbidExtraKeys: true })).toStrictEqual(value);
  });

  it("is written back as it was stored", () => {
    const opened = structure(stored(name), type, options);
    // Data that spells out a default may come back without it, which reads the same.
    const rewritten = JSON.parse(JSON.stringify(unstructure(opened, type, options)));
    expect(structure(rewritten, type, options)).toStrictEqual(value);
    if (!options.omitDefaults) expect(JSON.stringify(rewritten)).toBe(JSON.stringify(stored(name)));
  });
});

it("keeps both of two equal Dates in a Set, and as a Map's keys", () => {
  const { type, options } = samples["snake-case"];
  const [, account] = structure(stored("snake-case"), type, options);
  expect([account.seenAt.size, [...account.countsByDay.values()]]).toEqual([2, [1n, 2n]]);
});
