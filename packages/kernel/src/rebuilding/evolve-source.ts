// `evolve` as source, for a plain object of known changes to an instance of one very class. It gives up on the
// rest, which evolve-closure.ts handles.

import type { Writer } from "../codegen/writer";
import type { Definition } from "../pipeline/definition";
import type { Class } from "../runtime/objects";
import { writeConstruct } from "./construct-source";
import { keeping, slotsOf, type Evolver, type Slot } from "./evolve-closure";

/** Puts a slot's old value in `v<index>`, and where it may skip a converter in `kept<index>` too. */
function writeOldValue(w: Writer, { alias, name, converts }: Slot, index: number): string {
  if (alias === undefined) return "";
  return `let v${index} = ${w.member("self", name)}${converts ? `, kept${index} = v${index}` : ""};\n`;
}

function writeChange(w: Writer, { alias, converts }: Slot, index: number, giveUp: string): string {
  if (alias === undefined) return "";
  const key = w.quote(alias);
  const forget = converts ? ` kept${index} = undefined;` : "";
  return `case ${key}: if (${key} in ${w.bind(Object.prototype)}) ${giveUp} v${index} = changes[key];${forget} break;\n`;
}

function writeCopy(w: Writer, Class: Class, definition: Definition, slots: readonly Slot[]): string {
  const values = slots.flatMap(({ alias }, index) =>
    alias === undefined ? [] : [[alias, `v${index}`] as const],
  );
  const copy = writeConstruct(w, definition, Class, new Map(values));
  if (!slots.some((slot) => slot.converts)) return copy;
  const kept = slots.map(({ converts }, index) => (converts ? `kept${index}` : "undefined"));
  return `${w.bind(keeping(Class, definition))}([${kept.join(", ")}], () => ${copy})`;
}

export function writeEvolve(w: Writer, Class: Class, definition: Definition, otherwise: Evolver): string {
  const slots = slotsOf(definition);
  const giveUp = `return ${w.bind(otherwise)}(self, changes);`;
  return `function evolve(self, changes) {
if (self.constructor !== ${w.bind(Class)} || changes?.constructor !== Object) ${giveUp}
${slots.map((slot, index) => writeOldValue(w, slot, index)).join("")}for (const key in changes) switch (key) {
${slots.map((slot, index) => writeChange(w, slot, index, giveUp)).join("")}default: ${giveUp}
}
return ${writeCopy(w, Class, definition, slots)};
}`;
}
