import { parse, View } from "vega";
import { compile } from "vega-lite";

const colourOf = (side, baseline) =>
  side === baseline ? "#222222" : side.startsWith("attrs") ? "#0b5fcc" : "#808080";

function panel({ name, baseline, results }, index, rows) {
  const values = results.map(({ side, ratio }) => ({ side, ratio, colour: colourOf(side, baseline) }));
  const isLast = index === rows.length - 1;
  return {
    title: { text: name, anchor: "start", frame: "group", fontSize: 12 },
    data: { values },
    width: 440,
    height: { step: 15 },
    encoding: {
      y: {
        field: "side",
        sort: values.toSorted((a, b) => a.ratio - b.ratio).map(({ side }) => side),
        axis: { title: null, ticks: false, labelPadding: 6, labelLimit: 0 },
      },
      x: {
        field: "ratio",
        type: "quantitative",
        scale: { type: "log", domain: [0.03, 3000], nice: false },
        axis: {
          values: [0.1, 1, 10, 100, 1000],
          format: "~g",
          labels: isLast,
          ticks: isLast,
          title: isLast ? "Time, as a multiple of the baseline's (less is better)" : null,
        },
      },
      color: { field: "colour", scale: null },
    },
    layer: [
      { mark: { type: "point", filled: true, size: 70, opacity: 1 } },
      {
        mark: { type: "text", align: "left", dx: 8, fontSize: 10 },
        encoding: { text: { field: "ratio", format: ".2~r" } },
      },
    ],
  };
}

/** An SVG with a panel for each row, which places each side by its ratio to the baseline. */
export function drawChart(rows) {
  const { spec } = compile({ vconcat: rows.map(panel), spacing: 12 });
  return new View(parse(spec), { renderer: "none" }).toSVG();
}
