import { definePlugin, type Plugin } from "@attrs/kernel";
import { resolveOptions, type ClassWireOptions } from "../model/options";
import { CLASS_OPTIONS } from "./lookup";

/** The plugin that {@link wireOptions} makes. The compiler reads its options from it. */
export interface WireOptionsPlugin<Options = ClassWireOptions> extends Plugin<unknown, never> {
  readonly "~wireOptions"?: Options;
}

/**
 * Gives a class and its subclasses options that beat those of any call. The classes of its fields keep theirs.
 */
export function wireOptions<const Options extends ClassWireOptions>(
  options: Options & Record<Exclude<keyof Options, keyof ClassWireOptions>, never>,
): NoInfer<WireOptionsPlugin<Options>> {
  const own = resolveOptions(options, {}, "wireOptions", ["rename", "forbidExtraKeys", "omitDefaults"]);
  return definePlugin({
    name: "wireOptions",
    emitMethods: (cls) => cls.static(CLASS_OPTIONS, Object.freeze(own), { overwrite: true }),
  });
}
