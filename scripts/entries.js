// Writes entry/, where `attrs-ts/<package>` leads. An export map cannot point into node_modules, so each is a re-export.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packages, root } from "./workspace.js";

const folder = join(root, "entry");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);

for (const { id, name } of packages) {
  const hasDefault = "default" in (await import(name));
  const reExports = `export * from "${name}";\n${hasDefault ? `export { default } from "${name}";\n` : ""}`;
  for (const extension of ["js", "d.ts", "d.cts"])
    writeFileSync(join(folder, `${id}.${extension}`), reExports);
  writeFileSync(join(folder, `${id}.cjs`), `module.exports = require("${name}");\n`);
}
