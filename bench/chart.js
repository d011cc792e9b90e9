import { parse, View } from "vega";
import { compile } from "vega-lite";

const kindOf = (side, baseline) =>
  side === baseline ? "baseline" : side.startsWith("attrs") ? "attrs" : "others";

/** An SVG with a panel for each row, which places each side by its ratio to the baseline. */
export function drawChart(rows) {
  const values = rows.flatMap(({ name, baseline, results }) =>
    results.map(({ side, ratio }) => ({ name, side, ratio, kind: kindOf(side, baseline) })),
  );
  const { spec } = compile({
    data: { values },
    facet: {
      row: {
        field: "name",
        sort: rows.map(({ name }) => name),
        title: null,
        header: { labelOrient: "top", labelAnchor: "start", labelFontSize: 12, labelFontWeight: "bold" },
      },
    },
    spacing: 8,
    resolve: { scale: { y: "independent" } },
    spec: {
      width: 440,
      height: { step: 15 },
      encoding: {
        y: { field: "side", sort: { field: "ratio" }, title: null, axis: { labelLimit: 260, ticks: false } },
        x: {
          field: "ratio",
          type: "quantitative",
          scale: { type: "log", domain: [0.03, 3000], nice: false },
          axis: { values: [0.1, 1, 10, 100, 1000], format: "~g" },
          title: "Time, as a multiple of the baseline's (less is better)",
        },
        color: {
          field: "kind",
          scale: { domain: ["attrs", "baseline", "others"], range: ["#0b5fcc", "#222222", "#8a8a8a"] },
          legend: null,
        },
      },
      layer: [
        { mark: { type: "point", filled: true, size: 70, opacity: 1 } },
        {
          mark: { type: "text", align: "left", dx: 8, fontSize: 10 },
          encoding: { text: { field: "ratio", format: ".2~r" } },
        },
      ],
    },
  });
  return new View(parse(spec), { renderer: "none" }).toSVG();
}
