import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { readJson, root } from "../scripts/workspace.js";
import { drawChart } from "./chart.js";
import { ours } from "./verdict.js";

const CLOSURES = "attrs, no evaluation";

const times = (ratio) => `${ratio.toLocaleString("en", { maximumSignificantDigits: 2 })} ×`;
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
const table = (head, lines) =>
  [head, head.map(() => "-"), ...lines].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** A view repeats two sides of another row, for the sake of a limit. */
const isView = ({ name }) => name.startsWith("No evaluation");

function timings(rows) {
  const hasClosures = rows.some((row) => ours(row, CLOSURES));
  const closures = (row) => (ours(row, CLOSURES) ? times(ours(row, CLOSURES).ratio) : "");
  return table(
    ["Work", "Against", "attrs", ...(hasClosures ? ["No evaluation"] : [])],
    rows.map((row) => [
      row.name,
      row.baseline,
      times(ours(row).ratio),
      ...(hasClosures ? [closures(row)] : []),
    ]),
  );
}

/** All the sides of one row, fastest first. */
function sides({ baseline, results }) {
  const sorted = results.toSorted((a, b) => a.ratio - b.ratio);
  return table(
    ["Library", `Against ${baseline}`],
    sorted.map(({ side, ratio }) => [side, times(ratio)]),
  );
}

function sizes({ bundle, structure }) {
  const lines = [...bundle.results, { side: "attrs with `structure`", amount: ours(structure).amount }];
  return table(
    ["Library", "Gzipped"],
    lines.toSorted((a, b) => a.amount - b.amount).map(({ side, amount }) => [side, kilobytes(amount)]),
  );
}

function otherCosts({ heap, types }) {
  const line = (row, peer) => [
    row.name,
    ours(row).amount.toLocaleString("en"),
    `${peer}: ${ours(row, peer).amount.toLocaleString("en")}`,
  ];
  return table(["Cost", "attrs", "Beside"], [line(heap, "hand-written"), line(types, "Effect Schema.Class")]);
}

/** The rows whose figure differs by a third or more on some other runtime. */
function runtimes(timed, others) {
  const all = [[`Node ${process.versions.node}`, timed], ...others];
  const lines = (others[0]?.[1] ?? []).flatMap(({ name, baseline }) => {
    const ratios = all.map(([, rows]) => ours(rows.find((row) => row.name === name)).ratio);
    return Math.max(...ratios) / Math.min(...ratios) < 4 / 3
      ? []
      : [[`${name}, against ${baseline}`, ...ratios.map(times)]];
  });
  return table(["Work", ...all.map(([name]) => name)], lines);
}

/** The few figures that the README repeats. */
function headlines(find, { bundle, structure }) {
  const line = (name, work = name, side = "attrs") => [
    work,
    `${times(ours(find(name), side).ratio)} ${find(name).baseline}`,
  ];
  const size = (row, peer) =>
    `${kilobytes(ours(row).amount)} (${peer}: ${kilobytes(ours(bundle, peer).amount)})`;
  return table(
    ["Work", "Time or size"],
    [
      line("Construct", "Construct an instance of six fields"),
      line("equals, six mixed fields", "`equals`"),
      line("structure a GitHub webhook", "`structure` a GitHub webhook"),
      line("structure a GitHub webhook", "The same where `eval` is forbidden", CLOSURES),
      line("structure acorn's syntax tree", "`structure` a syntax tree of 33,000 nodes"),
      line(
        "structure into mutable classes with validators",
        "`structure` into mutable classes with validators",
      ),
      ["Bundle of one class, gzipped", size(bundle, "zod/mini")],
      ["The same with `structure`", size(structure, "Zod")],
    ],
  );
}

function setting() {
  const peers = [
    "effect",
    "immutable",
    "dataclass",
    "fast-equals",
    "zod",
    "valibot",
    "arktype",
    "class-validator",
  ];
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
export async function writePages(timed, counted, others) {
  const find = (name) => timed.find((row) => row.name === name);
  const from = (...files) => timings(timed.filter((row) => files.includes(row.file) && !isView(row)));
  await fill("docs/performance.md", {
    data: from("real-data", "structure"),
    validated: sides(find("structure into mutable classes with validators")),
    classes: from("classes", "checks", "defining"),
    values: from("values"),
    growth: from("scaling-structure", "scaling-values"),
    sizes: sizes(counted),
    costs: otherCosts(counted),
    runtimes: runtimes(timed, others),
    setting: setting(),
  });
  await fill("README.md", { headlines: headlines(find, counted) });
  writeFileSync(join(root, "docs/performance.svg"), await drawChart(timed.filter((row) => row.charted)));
}
