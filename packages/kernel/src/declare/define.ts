import { builtins } from "../builtins/index";
import { compile } from "../codegen/writer";
import { closureClass } from "../constructing/class-closure";
import { writeClass } from "../constructing/class-source";
import { DefinitionError } from "../errors/errors";
import type { GivenOptions } from "../pipeline/options";
import { runPipeline } from "../pipeline/pipeline";
import { brief } from "../repr/repr";
import { isRecord, type Class } from "../runtime/objects";
import type { PresetOptions } from "../inference/class-options";
import type { Define, Definers, MakeClass } from "../inference/definers";
import type { PluginList, PluginsIn, TypesInOrder } from "../inference/plugin-lists";

function generate(
  form: "base" | "class",
  preset: GivenOptions,
  declared: unknown,
  own: GivenOptions = {},
): Class {
  return runPipeline(form, declared, [builtins, preset, own], (draft, label) => {
    const Class = compile<Class>(label, (w) => writeClass(w, draft), draft.sources) ?? closureClass(draft);
    return Object.defineProperty(Class, "name", { value: draft.options.name ?? "" });
  });
}

function defineWith(preset: GivenOptions): never {
  return ((fields: unknown, options?: GivenOptions) => generate("base", preset, fields, options)) as never;
}

function makeClassWith(preset: GivenOptions): never {
  return ((name: unknown, fields: unknown, options: GivenOptions = {}) => {
    if (typeof name !== "string" || !name) {
      throw new DefinitionError(`makeClass() takes the class's name first (got ${brief(name)})`);
    }
    return generate("class", preset, fields, isRecord(options) ? { ...options, name } : options);
  }) as never;
}

/** Returns a base class with these fields: `class Point extends define({ x: Number }) {}`. */
export const define: Define = /* @__PURE__ */ defineWith({});

/** Like {@link define}, for a class whose instances cannot change. */
export const frozen: Define<true> = /* @__PURE__ */ defineWith({ frozen: true });

/** Returns a finished class with this name and these fields. */
export const makeClass: MakeClass = /* @__PURE__ */ makeClassWith({});

/** Returns `define`, `frozen` and `makeClass` with options and plugins preset. A class may overrule them. */
export function createDefine<
  Frozen extends boolean = false,
  const Plugins extends PluginList = [],
  Parent extends Class = never,
>(
  defaults: PresetOptions<Frozen, Plugins, Parent>,
): NoInfer<Definers<Frozen, PluginsIn<Plugins>, Parent, TypesInOrder<Plugins>>> {
  const preset = { ...defaults } as GivenOptions;
  return {
    define: defineWith(preset),
    frozen: defineWith({ ...preset, frozen: true }),
    makeClass: makeClassWith(preset),
  };
}
