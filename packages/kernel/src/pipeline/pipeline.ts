import { runSteps } from "../constructing/class-closure";
import { DefinitionError } from "../errors/errors";
import { formatPath } from "../errors/validation-error";
import type { Class } from "../runtime/objects";
import { BRAND, DEFINITION } from "../runtime/symbols";
import { checkField, checkLayout } from "./check";
import { collect } from "./collect";
import type { ClassInfo, Context } from "./definition";
import { emit, type Draft } from "./emit";
import { install } from "./install";
import { resolveOptions, type GivenOptions } from "./options";
import type { Plugin } from "./plugin";
import { announce } from "./subclasses";
import { transform } from "./transform";

/** Supplies the class that is to carry a definition, and sees that it runs the steps. */
export type MakeTarget = (draft: Draft, label: string) => Class;

/**
 * Takes one class through the pipeline: collect, transform, check, emit, and only then install.
 *
 * @param name - The name for messages, where the options give none.
 */
export function runPipeline(
  form: ClassInfo["form"],
  declared: unknown,
  [builtins, preset, own]: [builtins: readonly Plugin[], preset: GivenOptions, own: GivenOptions],
  makeTarget: MakeTarget,
  name?: string,
): Class {
  const label = own?.name || name || `class {${Object.keys(declared ?? {}).join(", ")}}`;
  const fail = (reason: string, fieldName?: string): never => {
    throw new DefinitionError(`${formatPath(fieldName === undefined ? [] : [fieldName], label)} ${reason}`);
  };
  const info = { form, ...resolveOptions(preset, own, builtins, fail) };
  const context: Context = { ...info, label, fail };
  const { plugins, options } = info;

  const collectors = plugins.map((plugin) => plugin.collectFields);
  const declarations = transform(collect(declared, context), collectors, context);
  // Checked now, so that transformers only meet sound fields; what they make is checked after them.
  for (const field of declarations) checkField(field, context);
  const transformers = [...plugins.map((plugin) => plugin.transformFields), ...options.fieldTransformers];
  const fields = transform(declarations, transformers, context);
  for (const field of fields) if (!declarations.includes(field)) checkField(field, context);
  checkLayout(fields, context);

  const draft = {
    [BRAND]: "definition",
    ...info,
    fields,
    declarations,
    setHooks: new Map(),
    extraArguments: new Set(),
    sources: [],
    cache: [],
  } as unknown as Draft;
  const members = emit(draft, context);
  draft.initialize = function (args) {
    runSteps(draft, this, args);
  };
  const target = (draft.target = makeTarget(draft, label));
  install(target, members, label, draft.sources);
  // Frozen, or Vue would hand out a reactive proxy in its place.
  Object.defineProperty(target.prototype, DEFINITION, { value: Object.freeze(draft) });
  if (form !== "base") announce(target);
  return target;
}
