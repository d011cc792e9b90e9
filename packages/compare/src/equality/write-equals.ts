import type { Field, Writer } from "@attrs/kernel";
import { writeKey } from "../walk/keys";
import { SAME_CLASS } from "../walk/same-class";
import { COSTLY } from "../walk/state";
import { equals, walkLists } from "./equals";
import { shortcutFor, type Shortcut } from "./shortcuts";

// The source form of equals-over.ts. Each piece compares the variables `a` and `b`.

function writeDates(w: Writer): string {
  return w.hoist(`(a, b) => {
if (!(a instanceof Date && b instanceof Date) || a.equals || b.equals) return ${w.bind(equals)}(a, b);
return Object.is(a.getTime(), b.getTime());
}`);
}

function writeLists(w: Writer, item: Shortcut): string {
  return w.hoist(`function lists(lefts, rights, isWalked) {
if (!Array.isArray(lefts) || !Array.isArray(rights) || lefts.equals || rights.equals) return ${w.bind(equals)}(lefts, rights);
const { length } = lefts;
if (length !== rights.length) return false;
if (length > ${COSTLY} && !isWalked) return ${w.bind(walkLists)}(lists, lefts, rights);
for (let index = 0; index < length; index++) {
const a = lefts[index], b = rights[index];
${writeCheck(w, item)}
}
return true;
}`);
}

/**
 * An expression for whether `a`, an object or `null`, equals `b`. The longer ones are functions of their own,
 * since an engine inlines `equals` only while it is short.
 */
function writeObjects(w: Writer, shortcut: Shortcut): string {
  const walk = (): string => `${w.bind(equals)}(a, b)`;
  switch (shortcut.kind) {
    case "none":
      return walk();
    case "date":
      return `${writeDates(w)}(a, b)`;
    case "list":
      return `${writeLists(w, shortcut.item)}(a, b, false)`;
    case "instance":
      return `(a?.equals === ${w.bind(shortcut.method)} && b?.equals === a.equals ? a.equals(b) : ${walk()})`;
  }
}

/** A statement that returns `false` unless the two are equal. Primitives are settled on the spot. */
function writeCheck(w: Writer, shortcut: Shortcut): string {
  return `if (a !== b && !(typeof a === "object" ? ${writeObjects(w, shortcut)} : a !== a && b !== b)) return false;`;
}

/** Writes `equals` with its loop over the fields unrolled. */
export function writeEquals(w: Writer, fields: readonly Field[]): string {
  const checks = fields.map(
    (field) => `a = ${writeKey(w, "this", field, "eq")}, b = ${writeKey(w, "other", field, "eq")};
${writeCheck(w, shortcutFor(field))}`,
  );
  return `function equals(other) {
if (!(${SAME_CLASS})) return false;
let a, b;
${checks.join("\n")}
return true;
}`;
}
