import type { SetHook, Validator } from "../fields/field-types";
import { brief } from "../repr/repr";
import { definitionOf } from "../runtime/definitions";
import { listOf, type Class, type Many } from "../runtime/objects";
import type { ClassInfo, EffectiveOptions, FieldTransformer } from "./definition";
import { checkKinds, type OptionKinds } from "./option-kinds";
import { checkPlugin, type Plugin } from "./plugin";

/** A class's options as they were written. */
export interface GivenOptions extends Partial<
  Pick<
    EffectiveOptions,
    | "name"
    | "description"
    | "extends"
    | "superArgs"
    | "frozen"
    | "sealed"
    | "positional"
    | "repr"
    | "unknownArguments"
  >
> {
  readonly onSet?: false | Many<SetHook>;
  readonly validator?: Many<Validator<never>>;
  readonly fieldTransformer?: Many<FieldTransformer>;
  readonly plugins?: Many<Plugin>;
}

const classOptionKinds: OptionKinds = {
  name: "string",
  description: "string",
  extends: "function",
  superArgs: "function",
  frozen: "boolean",
  sealed: "boolean",
  positional: "array",
  repr: "boolean",
  unknownArguments: "any",
  onSet: "false or functions",
  validator: "functions",
  fieldTransformer: "functions",
  plugins: "any",
};

/** Merges a preset, the class's own options and what it inherits. */
export function resolveOptions(
  preset: GivenOptions,
  own: GivenOptions,
  builtins: readonly Plugin[],
  fail: (reason: string) => never,
): Omit<ClassInfo, "form"> {
  for (const given of [preset, own]) checkKinds(given, classOptionKinds, fail);
  const pick = <Key extends keyof GivenOptions>(key: Key): GivenOptions[Key] => own[key] ?? preset[key];
  const Parent: Class | undefined = pick("extends");
  // An import cycle leaves a parent undefined, and the class would silently lose its inherited fields.
  if (("extends" in own || Parent) && !Parent?.prototype)
    fail(`can only extend a class (got ${brief(Parent)})`);
  const parent = definitionOf(Parent);
  const inherited = parent?.options;
  const frozen = !!(inherited?.frozen || pick("frozen"));
  const onSet = frozen ? own.onSet : pick("onSet");
  const unknownArguments = pick("unknownArguments") ?? inherited?.unknownArguments ?? "refuse";
  if (!["refuse", "ignore"].includes(unknownArguments)) {
    fail(`has a bad option unknownArguments: expected "refuse" or "ignore" (got ${brief(unknownArguments)})`);
  }
  // A preset comes again with every subclass, but what it holds applies once.
  const once = <Item>(...lists: Many<Item>[]): Item[] => [...new Set(listOf(lists))];
  const heritable = inherited?.plugins.filter((plugin) => plugin.inherit !== false);
  const listed = [...once(heritable, preset.plugins), ...listOf(own.plugins)];

  const byName = new Map<string, Plugin>();
  for (const plugin of [...builtins, ...listed]) {
    checkPlugin(plugin, fail);
    byName.set(plugin.name, plugin);
  }
  for (const { name, requires = [] } of byName.values()) {
    for (const needed of requires) {
      if (!byName.has(needed))
        fail(`has the plugin "${name}", which requires "${needed}": add it to plugins`);
    }
  }
  return {
    parent,
    isError: Parent === Error || Parent?.prototype instanceof Error,
    plugins: Object.freeze([...byName.values()]),
    options: Object.freeze({
      name: pick("name"),
      description: pick("description"),
      extends: Parent,
      superArgs: pick("superArgs"),
      frozen,
      sealed: !!pick("sealed"),
      positional: [...(pick("positional") ?? [])],
      repr: pick("repr") ?? true,
      unknownArguments,
      onSet: onSet && listOf(onSet),
      validators: once(inherited?.validators, preset.validator, own.validator),
      fieldTransformers: once(inherited?.fieldTransformers, preset.fieldTransformer, own.fieldTransformer),
      plugins: listed,
    }),
  };
}
