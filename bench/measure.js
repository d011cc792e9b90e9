import { measure } from "mitata";

/** How many operations one call of a side performs, unless its row says otherwise. */
export const BATCH = 1024;

/** Sides store their results here, so that the engine cannot drop the work. */
export const sink = new Array(BATCH);

/** One input per operation of a batch. */
export const vary = (make) => Array.from({ length: BATCH }, (_, index) => make(index));

let loops = 0;

/** A side that evaluates `expression` for each `i` of a batch. Closures of one function would share call sites. */
export function loop(expression, bindings, setUp = "", mask = BATCH - 1) {
  const body = `return () => { ${setUp}; for (let i = 0; i < ${BATCH}; i++) sink[i & ${mask}] = ${expression}; }; // ${loops++}`;
  return new Function("sink", ...Object.keys(bindings), body)(sink, ...Object.values(bindings));
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/**
 * Times the sides of one row in turn, round after round, since a machine's speed drifts more between
 * moments than the sides differ. A ratio is the median of the rounds' ratios to the baseline.
 *
 * A row is `{ name, sides, baseline, must?, aim?, views?, charted?, operations?, rounds? }`. Each side is a function
 * with a loop of its own, so that no call site is shared. `must` and `aim` bound the ratio of the side "attrs".
 * A view, `{ name, side, baseline, must?, aim? }`, makes one more row of two of the sides, with `side` as "attrs".
 */
export async function measureRow({ sides, views = [], operations = BATCH, rounds = 15, ...row }) {
  const times = Object.fromEntries(Object.keys(sides).map((side) => [side, []]));
  for (let round = -2; round < rounds; round++) {
    for (const [side, run] of Object.entries(sides)) {
      const { p50 } = await measure(run, {
        min_cpu_time: 15e6,
        min_samples: 1,
        warmup_samples: 0,
        gc: false,
      });
      if (round >= 0) times[side].push(p50 / operations);
    }
  }
  const compare = (baseline, side, label = side) => ({
    side: label,
    ns: median(times[side]),
    ratio: median(times[side].map((ns, round) => ns / times[baseline][round])),
  });
  return [
    { ...row, results: Object.keys(sides).map((side) => compare(row.baseline, side)) },
    ...views.map(({ side, ...view }) => ({
      ...view,
      results: [compare(view.baseline, view.baseline), compare(view.baseline, side, "attrs")],
    })),
  ];
}
