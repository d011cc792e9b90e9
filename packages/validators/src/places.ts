import type { Field, Problem } from "@attrs/kernel";

/** Moves a problem from a part of a value to the whole. */
export type Place = (problem: Problem) => Problem;

/** The place of an item in a sequence, or of a member whose key the type declares. */
export function at(key: PropertyKey): Place {
  return (problem) => ({ ...problem, path: [key, ...(problem.path ?? [])] });
}

/**
 * The place of a mapping's value. The entry's position stands in for a key that a path cannot hold, and for
 * any key of a field whose value must stay out of errors.
 */
export function atEntry(key: unknown, index: number, field: Field | undefined): Place {
  const isShown = (field?.repr ?? true) === true && ["string", "number", "symbol"].includes(typeof key);
  return at(isShown ? (key as PropertyKey) : index);
}

/** The place of a mapping's key. */
export function atKey(key: unknown, index: number, field: Field | undefined): Place {
  return (problem) =>
    atEntry(
      key,
      index,
      field,
    )(problem.exact ? problem : { ...problem, message: `has a key that ${problem.message}` });
}
