import type { Self } from "../runtime/objects";
import { shared } from "../runtime/shared";
import type {
  ClassBuilder,
  Context,
  Definition,
  MemberOptions,
  NamedArguments,
  StepOptions,
} from "./definition";

export interface Member extends MemberOptions {
  readonly kind: "method" | "getter" | "static";
  readonly name: string | symbol;
  readonly value: unknown;
  readonly plugin: string;
}

export interface Step extends StepOptions {
  readonly run: (self: Self, args: NamedArguments) => void;
}

/** A definition that is still being put together. */
export type Draft = { -readonly [Key in keyof Definition]: Definition[Key] } & Pick<
  ClassBuilder,
  "setHooks" | "extraArguments"
>;

/** Runs every emitter, and refuses members that collide. The steps come back in the order they run. */
export function emit(draft: Draft, context: Context): [members: Member[], steps: Step[]] {
  const members: Member[] = [];
  const steps = { before: [], main: [], after: [], lock: [] } as Record<string, Step[]>;
  let plugin: string;

  const adder =
    (kind: Member["kind"]) =>
    (name: string | symbol, value: unknown, options?: MemberOptions): void => {
      const isStatic = kind === "static";
      const rival = members.find((member) => member.name === name && (member.kind === "static") === isStatic);
      if (rival) context.fail(`gets ${String(name)} from two plugins, "${rival.plugin}" and "${plugin}"`);
      if (!isStatic && draft.fields.some((field) => field.name === name)) {
        context.fail(`collides with the ${kind} from the plugin "${plugin}"`, name as string);
      }
      members.push({ ...options, kind, name, value, plugin });
    };

  const builder: ClassBuilder = {
    ...context,
    ...draft,
    method: adder("method"),
    getter: adder("getter"),
    static: adder("static"),
    step: (run, options) => steps[options?.phase ?? "after"]!.push({ ...options, run }),
    signature: (toArguments) => (draft.toArguments = toArguments),
    conceal: (intermediate) => shared().announced.add(intermediate),
  };
  for (const each of draft.plugins) {
    plugin = each.name;
    each.emitMethods?.(builder);
  }
  return [members, Object.values(steps).flat()];
}
