import type { Self } from "../runtime/objects";
import { shared } from "../runtime/shared";
import type {
  ClassBuilder,
  Context,
  Definition,
  MemberOptions,
  NamedArguments,
  PluginHooks,
  StepOptions,
} from "./definition";

export interface Member extends MemberOptions {
  readonly kind: "method" | "getter" | "static";
  readonly name: string | symbol;
  readonly value: unknown;
  readonly plugin: PluginHooks;
}

export interface Step extends StepOptions {
  /** The last two are for the main step alone: see `setFields`. */
  readonly run: (self: Self, args: NamedArguments, values?: unknown[], lacksHooks?: boolean) => void;
  readonly plugin: PluginHooks;
}

/** A definition that is still being put together. */
export type Draft = { -readonly [Key in keyof Definition]: Definition[Key] } & Pick<
  ClassBuilder,
  "setHooks" | "extraArguments"
> & {
    /** The constructor's steps, in the order they run. */
    steps: readonly Step[];
  };

/** Runs every emitter: gives the draft its steps, and returns the members unless any collide. */
export function emit(draft: Draft, context: Context): Member[] {
  const members: Member[] = [];
  const steps = { before: [], main: [], after: [], lock: [] } as Record<string, Step[]>;
  let plugin: PluginHooks;

  const adder =
    (kind: Member["kind"]) =>
    (name: string | symbol, value: unknown, options?: MemberOptions): void => {
      const isStatic = kind === "static";
      const rival = members.find((member) => member.name === name && (member.kind === "static") === isStatic);
      if (rival)
        context.fail(`gets ${String(name)} from two plugins, "${rival.plugin.name}" and "${plugin.name}"`);
      if (!isStatic && draft.fields.some((field) => field.name === name)) {
        context.fail(`collides with the ${kind} from the plugin "${plugin.name}"`, name as string);
      }
      members.push({ ...options, kind, name, value, plugin });
    };

  const builder: ClassBuilder = {
    ...context,
    ...draft,
    method: adder("method"),
    getter: adder("getter"),
    static: adder("static"),
    step: (run, options) => steps[options?.phase ?? "after"]!.push({ ...options, run, plugin }),
    signature: (toArguments) => (draft.toArguments = toArguments),
    conceal: (intermediate) => shared().announced.add(intermediate),
  };
  for (plugin of draft.plugins) plugin.emitMethods?.(builder);
  draft.steps = Object.values(steps).flat();
  return members;
}
