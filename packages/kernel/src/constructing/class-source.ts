// The class that `define` returns, as source. class-closure.ts makes the same with no evaluation.

import type { Writer } from "../codegen/writer";
import type { Definition } from "../pipeline/definition";
import type { Draft } from "../pipeline/emit";
import { announce } from "../pipeline/subclasses";
import { DEFINITION, initSubclass } from "../runtime/symbols";
import { nameArguments } from "./positional";

/** Statements that run the constructor's steps, where `this`, `args` and `checked` are in scope. */
export function writeSteps(w: Writer, { steps }: Draft): string {
  const blocks = steps.map(({ run, source }) =>
    source ? `{\n${source(w)}\n}` : `${w.bind(run)}(this, args);`,
  );
  return `if (typeof this.constructor[${w.bind(initSubclass)}] === "function") ${w.bind(announce)}(this.constructor);
${blocks.join("\n")}`;
}

/** Statements that make `args` and `checked` of the parameters `p0`, `p1` and so on. */
function writePositional(w: Writer, { fields, options: { positional } }: Definition): string {
  const named = fields
    .filter((field) => field.init)
    .map(
      ({ alias }) =>
        `${w.quote(alias)}: ${positional.includes(alias) ? `p${positional.indexOf(alias)}` : "undefined"}`,
    );
  return `const checked = arguments.length <= ${positional.length};
const args = !acts ? p0 ?? {} : checked ? { ${named.join(", ")} } : ${w.bind(nameArguments)}(new.target, ${w.bind(positional)}, arguments);`;
}

function writeSuperCall(w: Writer, { parent, options: { superArgs } }: Definition): string {
  return `super(${superArgs ? `...${w.bind(superArgs)}(args)` : parent ? "args" : ""});`;
}

/** `writeConstruct` passes the definition as a second argument, to vouch that the first has exactly the right keys. */
export function writeClass(w: Writer, definition: Draft): string {
  const { extends: Parent, positional } = definition.options;
  const parameters = positional.map((_, index) => `p${index}`).join(", ") || "args = {}, voucher";
  return `class ${Parent ? `extends ${w.bind(Parent)} ` : ""}{ constructor(${parameters}) {
const acts = new.target.prototype[${w.bind(DEFINITION)}] === ${w.bind(definition)};
${positional.length ? writePositional(w, definition) : `const checked = voucher === ${w.bind(definition)};`}
${Parent ? writeSuperCall(w, definition) : ""}
if (!acts) return;
${writeSteps(w, definition)}
} }`;
}
