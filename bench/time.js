// Times the rows of one file in rows/, and prints the results as JSON. run.js starts it.
import { measureRow } from "./measure.js";

const rows = [];
for (const row of (await import(`./rows/${process.argv[2]}.js`)).default)
  rows.push(...(await measureRow(row)));
console.log(JSON.stringify(rows));
