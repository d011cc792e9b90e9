/** The result of one side of a row, by default ours. */
export const ours = (row, side = "attrs") => row.results.find((result) => result.side === side);

/** Says whether our figure, as shown, is within the row's limit and its aim. An aim may name a side to be ahead of. */
export function verdict(row, figure = Number(ours(row).ratio.toPrecision(3))) {
  const { must, aim } = row;
  const show = (bound) => bound.toLocaleString("en");
  const judge = (bound) => (figure <= bound ? "met" : "MISSED");
  const limit = `limit ${show(must)} ${judge(must)}`;
  if (aim === undefined) return limit;
  return typeof aim === "string"
    ? `${limit}, aim to beat ${aim} ${judge(ours(row, aim).ratio)}`
    : `${limit}, aim ${show(aim)} ${judge(aim)}`;
}
