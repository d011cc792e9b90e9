import type { Field } from "../fields/field-types";
import type { Class, Self } from "../runtime/objects";
import type { NamedArguments } from "./definition";
import type { ClassBuilder, Context, MemberOptions, StepOptions } from "./plugin";

export interface Member extends MemberOptions {
  readonly kind: "method" | "getter" | "static";
  readonly name: string | symbol;
  readonly value: unknown;
  readonly plugin: string;
}

export interface Step extends StepOptions {
  readonly run: (self: Self, args: NamedArguments) => void;
}

/** What the emitters asked for. No class has been touched yet. */
export interface Emitted {
  readonly members: Member[];
  /** In the order they run. */
  readonly steps: Step[];
  readonly concealed: Class[];
  readonly extraArguments: Set<string>;
  toArguments?: (args: NamedArguments) => unknown[];
}

/** Runs every emitter, and refuses members that collide. */
export function emit(fields: readonly Field[], context: Context): Emitted {
  const emitted: Emitted = { members: [], steps: [], concealed: [], extraArguments: new Set() };
  const { members, steps } = emitted;
  let plugin: string;

  const adder =
    (kind: Member["kind"]) =>
    (name: string | symbol, value: unknown, options?: MemberOptions): void => {
      const isStatic = kind === "static";
      const rival = members.find((member) => member.name === name && (member.kind === "static") === isStatic);
      if (rival) context.fail(`gets ${String(name)} from two plugins, "${rival.plugin}" and "${plugin}"`);
      if (!isStatic && fields.some((field) => field.name === name)) {
        context.fail(`collides with the ${kind} that the plugin "${plugin}" generates`, name as string);
      }
      members.push({ ...options, kind, name, value, plugin });
    };

  const builder: ClassBuilder = {
    ...context,
    fields,
    method: adder("method"),
    getter: adder("getter"),
    static: adder("static"),
    step: (run, options) => steps.push({ ...options, run }),
    setHooks: new Map(),
    extraArguments: emitted.extraArguments,
    signature: (toArguments) => (emitted.toArguments = toArguments),
    conceal: (intermediate) => emitted.concealed.push(intermediate),
  };
  for (const each of context.plugins) {
    plugin = each.name;
    each.emitMethods?.(builder);
  }
  const rank = ({ phase = "after" }: Step): number => ["before", "main", "after", "lock"].indexOf(phase);
  steps.sort((a, b) => rank(a) - rank(b));
  return emitted;
}
