import { brief, listOf, NOTHING, tagOf } from "@attrs/kernel";
import { mistyped, type Fail } from "../python/errors";
import { readOptions, resolveComparison, type Optional } from "../python/keywords";
import { oneValidator, pipeConverters, pipeSetters, validatorsIn } from "./callbacks";
import type { AttribOptions, KeyFunction, LegacyConverter, OnSetattr, Settings } from "./types";
import { Factory, NO_OP } from "./wrappers";

/** The names of {@link AttribOptions}. */
export const attribOptionNames: readonly string[] = [
  "default",
  "validator",
  "repr",
  "cmp",
  "hash",
  "init",
  "metadata",
  "type",
  "converter",
  "factory",
  "kw_only",
  "eq",
  "order",
  "on_setattr",
  "alias",
  "description",
];

/** Makes one hook of what `on_setattr` takes. */
export function readOnSetattr(given: OnSetattr | undefined, fail: Fail): Settings["on_setattr"] {
  if (given === undefined || given === NO_OP) return given ?? null;
  if (!listOf<unknown>(given).every((hook) => typeof hook === "function")) {
    fail(`takes functions or attr.setters.NO_OP as on_setattr (got ${brief(given)})`);
  }
  return typeof given === "function" ? given : pipeSetters(...given);
}

function readDefault(options: Partial<AttribOptions>, fail: Fail): unknown {
  const { factory } = options;
  const constant = "default" in options ? options.default : NOTHING;
  if (factory === undefined) return constant;
  if (constant !== NOTHING && constant !== undefined) fail("takes only one of default and factory");
  if (typeof factory !== "function") fail(`takes a function as factory (got ${brief(factory)})`);
  return Factory(factory as () => unknown);
}

function readValidator({ validator }: Partial<AttribOptions>, fail: Fail): Settings["validator"] {
  const validators = validatorsIn(validator);
  if (!validators.every((one) => typeof one === "function"))
    fail(`takes functions as validator (got ${brief(validator)})`);
  return validators.length ? oneValidator(validator) : null;
}

function readConverter({ converter }: Partial<AttribOptions>, fail: Fail): Settings["converter"] {
  const converters = listOf(converter);
  if (!converters.every((one) => typeof one === "function"))
    fail(`takes functions or attr.Converter as converter (got ${brief(converter)})`);
  return converters.length > 1 ? pipeConverters(...converters) : ((converters[0] as LegacyConverter) ?? null);
}

/** A Map is as good a `dict` as a plain object, as long as a record can hold its keys. */
function readMetadata({ metadata = {} }: Partial<AttribOptions>, fail: Fail): Settings["metadata"] {
  if (typeof metadata !== "object" || Array.isArray(metadata))
    fail(`takes an object or a Map as metadata (got ${brief(metadata)})`);
  if (tagOf(metadata) !== "Map") return metadata as Settings["metadata"];
  const entries = [...(metadata as ReadonlyMap<string | symbol, unknown>)];
  for (const [key] of entries) {
    if (typeof key !== "string" && typeof key !== "symbol")
      fail(`takes strings and symbols as the keys of metadata (got ${brief(key)})`);
  }
  return Object.fromEntries(entries);
}

/** Checks the options of an `attr.ib`, and fills in the rest. */
export function readSettings(given: Optional<AttribOptions>, fail: Fail): Settings {
  const options = readOptions<AttribOptions>(given, attribOptionNames, fail);
  const [eq, order] = resolveComparison(options, true, fail);
  const badType = mistyped(fail);
  for (const flag of ["hash", "init", "kw_only"] as const) {
    if (typeof (options[flag] ?? true) !== "boolean")
      badType(`takes true, false or null as ${flag} (got ${brief(options[flag])})`);
  }
  return {
    default: readDefault(options, fail),
    validator: readValidator(options, badType),
    repr: options.repr ?? true,
    eq: !!eq,
    eq_key: typeof eq === "function" ? (eq as KeyFunction) : null,
    order: !!order,
    order_key: typeof order === "function" ? (order as KeyFunction) : null,
    hash: options.hash ?? null,
    init: options.init ?? true,
    metadata: readMetadata(options, badType),
    type: options.type ?? null,
    converter: readConverter(options, badType),
    kw_only: options.kw_only ?? null,
    on_setattr: readOnSetattr(options.on_setattr, badType),
    alias: options.alias ?? null,
    ...(options.description !== undefined && { description: options.description }),
  };
}
