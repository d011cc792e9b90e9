// To check fresh cases: python3 oracle/generate.py wide SEED COUNT FILE, and run this test with ORACLE=FILE.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { replay } from "./oracle/replay";

// Made with the arguments "basic 1 500" and "wide 1 1000".
const committed = ["basic", "wide"].map((name) => new URL(`oracle/${name}.json.gz`, import.meta.url));

test.each(process.env.ORACLE?.split(",") ?? committed)(
  "random hierarchies agree with Python attrs, set %#",
  (file) => {
    const { cases } = JSON.parse(gunzipSync(readFileSync(file)).toString());
    const differences = cases.flatMap((specs, index) => {
      try {
        replay(specs);
        return [];
      } catch (error) {
        return [`case ${index}: ${error.message.split("\n")[0]}`];
      }
    });
    expect(cases.length).toBeGreaterThan(0);
    expect(differences).toEqual([]);
  },
  300_000,
);
