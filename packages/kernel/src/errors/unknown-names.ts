function editDistance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length]!;
}

/** Quotes a name that is not among `known`, with the nearest that is: `"nmae" (did you mean "name"?)`. */
export function suggest(name: string, known: Iterable<string>): string {
  // The name may be outside input, so its length must bound neither the work nor the message.
  const shown = name.slice(0, 80);
  let hint = "";
  let best = shown.length / 3 + 1;
  for (const candidate of known) {
    const distance = editDistance(shown.toLowerCase(), candidate.toLowerCase());
    if (distance < best) {
      best = distance;
      hint = ` (did you mean ${JSON.stringify(candidate)}?)`;
    }
  }
  return JSON.stringify(shown) + hint;
}

/** Calls `fail` for the first key of `options` that is not in `known`. */
export function checkOptionNames(
  options: object,
  known: readonly string[],
  fail: (reason: string) => never,
): void {
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) fail(`has the unknown option ${suggest(key, known)}`);
  }
}
