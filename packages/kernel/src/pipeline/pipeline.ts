import { DefinitionError } from "../errors/errors";
import { formatPath } from "../errors/validation-error";
import type { Class } from "../runtime/objects";
import { shared } from "../runtime/shared";
import { BRAND, DEFINITION } from "../runtime/symbols";
import { runSteps } from "./assemble";
import { checkField, checkLayout } from "./check";
import { collect } from "./collect";
import type { ClassInfo, Definition, NamedArguments } from "./definition";
import { emit, type Step } from "./emit";
import { install } from "./install";
import { resolveOptions, type GivenOptions } from "./options";
import type { Context, Plugin } from "./plugin";
import { positionArguments } from "./positional";
import { announce } from "./subclasses";
import { transform } from "./transform";

/** A definition that is still being put together. */
export type Draft = { -readonly [Key in keyof Definition]: Definition[Key] };

export interface Request {
  readonly form: ClassInfo["form"];
  /** The name for messages, where the options give none. */
  readonly name?: string;
  readonly declared: unknown;
  readonly preset: GivenOptions;
  readonly own: GivenOptions;
  readonly builtins: readonly Plugin[];
  /** Supplies the class that is to carry the definition, and sees that it runs the steps. */
  readonly makeTarget: (draft: Draft, steps: readonly Step[], label: string) => Class;
}

/** Takes one class through the pipeline: collect, transform, check, emit, and only then install. */
export function runPipeline({ form, name, declared, preset, own, builtins, makeTarget }: Request): Class {
  const label = own?.name || name || `class {${Object.keys(declared ?? {}).join(", ")}}`;
  const fail = (reason: string, fieldName?: string): never => {
    throw new DefinitionError(`${formatPath(fieldName === undefined ? [] : [fieldName], label)} ${reason}`);
  };
  const info = { form, ...resolveOptions(preset, own, builtins, fail) };
  const context: Context = Object.freeze({ ...info, label, fail });
  const { plugins, options } = info;

  const collectors = plugins.map((plugin) => plugin.collectFields);
  const declarations = transform(collect(declared, context), collectors, context);
  // Checked now, so that transformers only meet sound fields; what they make is checked after them.
  for (const field of declarations) checkField(field, context);
  const transformers = [...plugins.map((plugin) => plugin.transformFields), ...options.fieldTransformers];
  const fields = transform(declarations, transformers, context);
  for (const field of fields) if (!declarations.includes(field)) checkField(field, context);
  checkLayout(fields, context);
  const { members, steps, concealed, extraArguments, toArguments } = emit(fields, context);

  const byPosition = (args: NamedArguments): unknown[] => positionArguments(options.positional, args);
  const draft = {
    [BRAND]: "definition",
    ...info,
    target: Object,
    fields,
    declarations,
    extraArguments: [...extraArguments],
    toArguments: toArguments ?? (options.positional.length ? byPosition : undefined),
    initialize: runSteps(steps),
    sources: [],
    cache: [],
  } as Draft;
  const target = (draft.target = makeTarget(draft, steps, label));
  install(target, members, label, draft.sources);
  // Frozen, or Vue would hand out a reactive proxy in its place.
  Object.defineProperty(target.prototype, DEFINITION, { value: Object.freeze(draft) });

  for (const intermediate of concealed) shared().announced.add(intermediate);
  if (form !== "base") announce(target);
  return target;
}
