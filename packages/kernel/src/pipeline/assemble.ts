import { compile, type Writer } from "../codegen/writer";
import { isFunction, type Class, type Members } from "../runtime/objects";
import { DEFINITION, initSubclass } from "../runtime/symbols";
import type { Definition, NamedArguments } from "./definition";
import type { Step } from "./emit";
import { nameArguments } from "./positional";
import { announce } from "./subclasses";

type Target = Class & Members & { prototype: Members };

/** The constructor's steps as one closure. */
export function runSteps(steps: readonly Step[]): Definition["initialize"] {
  return function (args = {}) {
    const Target = this.constructor as Target;
    if (isFunction(Target[initSubclass])) announce(Target);
    for (const step of steps) step.run(this, args as NamedArguments);
  };
}

/** The source form of {@link runSteps}. */
export function writeSteps(w: Writer, steps: readonly Step[]): string {
  const blocks = steps.map(({ run, source }) =>
    source ? `{\n${source(w)}\n}` : `${w.bind(run)}(this, args);`,
  );
  return `if (typeof this.constructor[${w.bind(initSubclass)}] === "function") ${w.bind(announce)}(this.constructor);
${blocks.join("\n")}`;
}

/**
 * Makes the class that `define` returns. Only the most derived definition runs its steps; it hands its
 * ancestors the named arguments, which they need for `superArgs` alone. `writeConstruct` passes the
 * definition as a second argument, to vouch that the first has exactly the right keys.
 */
export function generateClass(definition: Definition, steps: readonly Step[], label: string): Class {
  const { extends: Parent, superArgs, positional } = definition.options;
  const { parent, initialize, sources } = definition;

  const source = (w: Writer): string => {
    const params = positional.map((_, index) => `p${index}`);
    const named = definition.fields
      .filter((field) => field.init)
      .map(({ alias }) => `${w.quote(alias)}: ${params[positional.indexOf(alias)]}`);
    const superCall = superArgs ? `...${w.bind(superArgs)}(args)` : parent ? "args" : "";
    const head = params.length
      ? `const checked = arguments.length <= ${params.length};
const args = !acts ? p0 ?? {} : checked ? { ${named.join(", ")} } : ${w.bind(nameArguments)}(new.target, ${w.bind(positional)}, arguments);`
      : `const checked = voucher === ${w.bind(definition)};`;
    return `class ${Parent ? `extends ${w.bind(Parent)} ` : ""}{ constructor(${params.join(", ") || "args = {}, voucher"}) {
const acts = new.target.prototype[${w.bind(DEFINITION)}] === ${w.bind(definition)};
${head}
${Parent ? `super(${superCall});` : ""}
if (!acts) return;
${writeSteps(w, steps)}
} }`;
  };

  // `extends Object` would hand subclasses statics such as `keys`, which the compiled class does not have.
  const Base = (Parent ?? class {}) as new (...args: unknown[]) => object;
  return (
    compile<Class>(label, source, sources) ??
    class extends Base {
      constructor(...given: unknown[]) {
        const acts = (new.target as unknown as Target).prototype[DEFINITION] === definition;
        const [first = {}] = given;
        const args = acts && positional.length ? nameArguments(new.target, positional, given) : first;
        super(...(superArgs ? superArgs(args as NamedArguments) : parent ? [args] : []));
        if (acts) initialize.call(this, args);
      }
    }
  );
}
