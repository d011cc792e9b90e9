// Usage: npm run bench [-- file-name ...] prints the rows of the files in rows/, by default all of them.
// With --write, it times each file in three processes and puts the figures in docs/performance.md and the README.
// Each --beside path/to/runtime adds a column to the table of runtimes there.
import { readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { run } from "../scripts/run.js";
import { root } from "../scripts/workspace.js";
import { measureHeap } from "./heap.js";
import { measureInstantiations } from "./instantiations.js";
import { median } from "./measure.js";
import { writePages } from "./page.js";
import { measureSizes } from "./size.js";
import { ours, verdict } from "./verdict.js";

/** The files that are timed on other runtimes too. */
const COMPARED = ["classes", "structure", "real-data"];

const { values, positionals } = parseArgs({
  options: { write: { type: "boolean" }, beside: { type: "string", multiple: true, default: [] } },
  allowPositionals: true,
});
const files = readdirSync(new URL("rows", import.meta.url)).map((file) => file.replace(".js", ""));
if (positionals.some((name) => values.write || !files.includes(name))) {
  console.error(`Give either --write or some of these names: ${files.join(", ")}`);
  process.exit(2);
}

/** Each file gets processes of its own, so that what the engine learnt from one cannot help or hurt the next. */
function timeFile(file, processes, runtime = process.execPath) {
  const runs = Array.from({ length: processes }, () =>
    JSON.parse(run(root, runtime, "--expose-gc", "bench/time.js", file)),
  );
  return runs[0].map((row, rowIndex) => ({
    ...row,
    results: row.results.map(({ side }, sideIndex) => {
      const samples = runs.map((rows) => rows[rowIndex].results[sideIndex]);
      const ratios = samples.map(({ ratio }) => ratio);
      return { side, ns: median(samples.map(({ ns }) => ns)), ratio: median(ratios), ratios };
    }),
  }));
}

function print(row) {
  console.log(`\n${row.name}${row.must ? `: ${verdict(row)}` : ""}`);
  for (const { side, ns, ratio } of row.results) {
    console.log(`  ${side.padEnd(48)} ${ns.toFixed(1).padStart(12)} ns ${ratio.toFixed(2).padStart(8)} x`);
  }
}

/** A row of amounts that do not depend on timing. */
function counted(name, amounts, must, aim) {
  const results = Object.entries(amounts).map(([side, amount]) => ({ side, amount }));
  const row = { name, results, must, aim };
  console.log(`\n${name}: ${verdict(row, ours(row).amount)}`);
  for (const { side, amount } of results) console.log(`  ${side.padEnd(48)} ${String(amount).padStart(12)}`);
  return row;
}

const timed = [];
for (const file of positionals.length ? positionals : files) {
  const rows = timeFile(file, values.write ? 3 : 1);
  rows.forEach(print);
  timed.push(...rows.map((row) => ({ ...row, file })));
}
if (!positionals.length) {
  const heap = measureHeap();
  const { "attrs with structure": withStructure, ...sizes } = measureSizes();
  const amounts = {
    heap: counted("Heap per instance with no hooks, bytes", heap, heap["hand-written"]),
    bundle: counted("Bundle: define, field and one validator, bytes gzipped", sizes, 9500),
    structure: counted("Bundle: the same with structure, bytes gzipped", { attrs: withStructure }, 27_000),
    types: counted(
      "Type-check 200 classes of eight fields, instantiations",
      measureInstantiations(),
      160_000,
      100_000,
    ),
  };
  const nameOf = (runtime) =>
    run(
      root,
      runtime,
      "-p",
      "process.versions.bun ? `Bun ${process.versions.bun}` : `Node ${process.versions.node}`",
    ).trim();
  const timeOn = (runtime) => [nameOf(runtime), COMPARED.flatMap((file) => timeFile(file, 1, runtime))];
  if (values.write) await writePages(timed, amounts, values.beside.map(timeOn));
}
