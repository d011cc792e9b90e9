/** A name that is fit for a reference, and is not among those taken. */
export function uniqueName(name: string, taken: readonly string[]): string {
  const stem = name.replace(/[^\w.-]/g, "_");
  let unique = stem;
  for (let count = 2; taken.includes(unique); count++) unique = `${stem}${count}`;
  return unique;
}
