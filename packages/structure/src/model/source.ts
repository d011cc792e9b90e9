import type { Writer } from "@attrs/kernel";
import { Failure } from "./failure";
import type { Node, Walk } from "./nodes";
import type { Builder } from "./walks";

// Pieces of source that serve both directions. Generated code handles valid input alone, and at the first
// doubt hands over to the closures. So the two forms cannot differ in what they report.

/**
 * Writes a condition for each key, which holds if `Object.prototype` has gained that key since. Engines fold
 * them. The keys that it has already get none, so the caller must read those with care.
 */
export function writePollution(w: Writer, keys: readonly string[]): string[] {
  return keys
    .filter((key) => !(key in Object.prototype))
    .map((key) => `${w.quote(key)} in ${w.bind(Object.prototype)}`);
}

/**
 * Writes a condition that walks the variable `value` in place, and holds if that fails.
 *
 * @param quick - A test under which the value can stay as it is.
 */
export function writeFails(w: Writer, walk: string, value: string, quick: string | undefined): string {
  const fails = `(${value} = ${walk}(${value}, depth + 1)) instanceof ${w.bind(Failure)}`;
  return quick ? `!(${quick}) && ${fails}` : fails;
}

/**
 * Writes a statement that returns what one member makes of `input`, if `selector` gives one of these keys.
 * Each member has a call of its own, which engines then need not guess at.
 */
export function writeSwitch(
  w: Writer,
  builder: Builder,
  selector: string,
  members: Map<unknown, Node | Walk>,
): string {
  const indexes = new Map([...members.keys()].map((key, index) => [key, index]));
  const cases = [...members.values()].map((member, index) => {
    const walk = typeof member === "function" ? w.bind(member) : builder.writeWalk(w, member);
    return `case ${index}: return ${walk}(input, depth);`;
  });
  return `switch (${w.bind(indexes)}.get(${selector})) {\n${cases.join("\n")}\n}`;
}

/** The walks of members, by the same keys. */
export function walksOf(members: Map<unknown, Node | Walk>, { walkOf }: Builder): Map<unknown, Walk> {
  return new Map(
    [...members].map(([key, member]) => [key, typeof member === "function" ? member : walkOf(member)]),
  );
}
