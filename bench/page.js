import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { readJson, root } from "../scripts/workspace.js";
import { drawChart } from "./chart.js";
import { ours, verdict } from "./verdict.js";

const CLOSURES = "attrs, no evaluation";

const short = (number) => number.toLocaleString("en", { maximumSignificantDigits: 3 });
const whole = (number) => number.toLocaleString("en");
const target = (text) => text.replaceAll("MISSED", "**missed**");
const table = (head, lines) =>
  [head, head.map(() => "-"), ...lines].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

function others(row, shown, figureOf) {
  const rest = row.results.filter(({ side }) => !shown.includes(side));
  return rest.map((result) => `${result.side}: ${figureOf(result)}`).join("; ");
}

function timings(rows) {
  const columns = {
    Work: (row) => row.name,
    Baseline: (row) => `${row.baseline}, ${short(ours(row, row.baseline).ns)} ns`,
    attrs: (row) => {
      const { ratio, ratios } = ours(row);
      return `**${short(ratio)}** (${short(Math.min(...ratios))}–${short(Math.max(...ratios))})`;
    },
    Target: (row) => (row.must ? target(verdict(row)) : ""),
    "No evaluation": (row) => (ours(row, CLOSURES) ? short(ours(row, CLOSURES).ratio) : ""),
    Others: (row) => others(row, [row.baseline, "attrs", CLOSURES], ({ ratio }) => short(ratio)),
  };
  const used = Object.entries(columns).filter(([, cell]) => rows.some(cell));
  return table(
    used.map(([title]) => title),
    rows.map((row) => used.map(([, cell]) => cell(row))),
  );
}

function amounts(rows) {
  return table(
    ["Cost", "attrs", "Target", "Others"],
    rows.map((row) => [
      row.name,
      `**${whole(ours(row).amount)}**`,
      target(verdict(row, ours(row).amount)),
      others(row, ["attrs"], ({ amount }) => whole(amount)),
    ]),
  );
}

/** The few figures that the README repeats. */
function headlines(timed, counted) {
  const line = (start, peer, work = start) => {
    const row = timed.find(({ name }) => name.startsWith(start));
    const times = (side) => `${Number(ours(row, side).ratio.toPrecision(2))} ×`;
    return [work, `${times("attrs")} ${row.baseline}`, `${peer}: ${times(peer)}`];
  };
  const bundle = counted.find(({ name }) => name.startsWith("Bundle"));
  const size = (side) => `${(ours(bundle, side).amount / 1000).toFixed(1)} kB`;
  return table(
    ["Six fields", "attrs", "A peer"],
    [
      line("Construct", "Effect Data.Class"),
      line("Construct from a literal at the call", "Effect Data.Class"),
      line("equals", "dataclass"),
      line("evolve, frozen", "Immutable Record.set"),
      line("structure", "Zod (plain objects)", "structure, into mutable classes"),
      ["Bundle, gzipped", size("attrs"), `zod/mini: ${size("zod/mini")}`],
    ],
  );
}

function setting() {
  const peers = ["effect", "immutable", "dataclass", "fast-equals", "zod", "valibot", "class-validator"];
  const versionOf = (name) => readJson(root, "node_modules", name, "package.json").version;
  const versions = [...peers, "typescript", "esbuild"].map((name) => `${name} ${versionOf(name)}`);
  return `Measured on ${cpus().length} cores of an ${cpus()[0].model.trim()} with Node ${process.versions.node}, and\n${versions.join(", ")}.`;
}

/** Replaces the text between each `<!-- name -->` and `<!-- end -->` in a page with the part of that name. */
async function fill(page, parts) {
  const filepath = join(root, page);
  const text = readFileSync(filepath, "utf8").replace(
    /(<!-- (\w+) -->).*?(<!-- end -->)/gs,
    (_, start, name, end) => [start, parts[name], end].join("\n\n"),
  );
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

/** Puts the figures in the manual and the README, and draws the chart. */
export async function writePages(timed, counted) {
  const isScaling = ({ file }) => file.startsWith("scaling");
  const targets = timed.filter((row) => row.must);
  await fill("docs/performance.md", {
    targets: timings(targets),
    rest: timings(timed.filter((row) => !row.must && !isScaling(row))),
    scaling: timings(timed.filter(isScaling)),
    amounts: amounts(counted),
    setting: setting(),
  });
  await fill("README.md", { headlines: headlines(targets, counted) });
  writeFileSync(join(root, "docs/performance.svg"), await drawChart(timed.filter((row) => row.charted)));
}
