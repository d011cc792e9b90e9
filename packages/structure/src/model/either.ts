/** Joins alternatives as prose does, and cuts a long list short. */
export function either(names: Iterable<string>): string {
  const all = [...new Set(names)];
  const list = all.length > 12 ? [...all.slice(0, 10), `one of ${all.length - 10} more`] : all;
  return list.length > 1 ? `${list.slice(0, -1).join(", ")} or ${list.at(-1)}` : list.join();
}
