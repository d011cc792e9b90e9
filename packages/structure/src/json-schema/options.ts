import { brief, DefinitionError, isPlainObject } from "@attrs/kernel";
import { either } from "../model/either";
import type { CodecOptions } from "../model/options";

const TARGETS = ["draft-2020-12", "draft-07", "openapi-3.0"] as const;

/** Which data a schema is about, and in which dialect. */
export interface View {
  /** By default `"draft-2020-12"`. */
  readonly target?: (typeof TARGETS)[number] | undefined;
  /** `"input"` is what `structure` takes, and `"output"` what `unstructure` writes. By default one schema has both. */
  readonly io?: "input" | "output" | undefined;
}

/** The options of `jsonSchema`. */
export interface JsonSchemaOptions extends CodecOptions, View {}

/** Parts the options that only a schema has from the others, which are checked elsewhere. */
export function splitOptions(given: unknown, caller: string): [View, others: unknown] {
  if (!isPlainObject(given)) return [{}, given];
  const { target, io, ...others } = given;
  const check = (name: string, value: unknown, choices: readonly string[]): void => {
    if (value === undefined || choices.includes(value as string)) return;
    const wanted = either(choices.map((choice) => brief(choice)));
    throw new DefinitionError(`${caller}() takes ${wanted} for ${name} (got ${brief(value)})`);
  };
  check("target", target, TARGETS);
  check("io", io, ["input", "output"]);
  return [{ target, io } as View, others];
}
