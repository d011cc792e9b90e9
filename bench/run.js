// Usage: npm run bench [-- file-name ...]. Each file in rows/ exports a list of rows; see measure.js.
import { readdirSync } from "node:fs";
import { measureRow } from "./measure.js";

const wanted = process.argv.slice(2);
const files = readdirSync(new URL("rows", import.meta.url)).filter(
  (file) => !wanted.length || wanted.includes(file.replace(".js", "")),
);
for (const file of files) {
  for (const row of (await import(`./rows/${file}`)).default) {
    const { name, results } = await measureRow(row);
    console.log(name);
    for (const { side, ns, ratio } of results) {
      console.log(`  ${side.padEnd(32)} ${ns.toFixed(1).padStart(12)} ns ${ratio.toFixed(2).padStart(8)} x`);
    }
  }
}
