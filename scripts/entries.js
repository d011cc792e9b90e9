// Writes entry/, where `attrs-ts/<package>` leads. An export map cannot point into node_modules, so each is a re-export.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packages, root } from "./workspace.js";

/** `export *` leaves out a default, and a default that is named alone looks to attw like the only export. */
const esm = (from, names) =>
  `export * from "${from}";\n${names.includes("default") ? `export { ${names.join(", ")} } from "${from}";\n` : ""}`;

/** Each name is spelt out, for tools that read a module's exports without running it. */
const commonJs = (from, names) =>
  `const source = require("${from}");\nObject.defineProperty(exports, "__esModule", { value: true });\n` +
  names.map((name) => `exports.${name} = source.${name};\n`).join("");

const folder = join(root, "entry");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);

for (const { id, name } of packages) {
  const names = Object.keys(await import(name));
  for (const extension of ["js", "d.ts", "d.cts"])
    writeFileSync(join(folder, `${id}.${extension}`), esm(name, names));
  writeFileSync(join(folder, `${id}.cjs`), commonJs(name, names));
}
