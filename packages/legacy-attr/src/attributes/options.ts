import { brief, listOf, NOTHING, type Untracked } from "@attrs/kernel";
import {
  and_,
  NO_OP,
  pipeConverters,
  pipeSetters,
  validatorsIn,
  type LegacyConverter,
  type LegacySetter,
  type LegacyValidator,
} from "./callbacks";
import { readOptions, resolveComparison, type Optional } from "./spellings";
import { Converter, Factory } from "./wrappers";

/** Gives the key that stands for a value in comparisons. */
export type KeyFunction = (value: Untracked) => unknown;

/** What `on_setattr` takes. */
export type OnSetattr = LegacySetter | readonly LegacySetter[] | typeof NO_OP;

/** The options of `attr.ib`, as Python names them. */
export interface AttribOptions<Value = unknown> {
  default: Value | Factory<Value> | typeof NOTHING;
  validator: LegacyValidator | readonly LegacyValidator[];
  repr: boolean | ((value: Untracked) => string);
  cmp: boolean | KeyFunction;
  hash: boolean;
  init: boolean;
  metadata: Readonly<Record<PropertyKey, unknown>>;
  /** Anything at all. A class or a descriptor from `t` also reaches `structure` and `checkTypes`. */
  type: unknown;
  converter: LegacyConverter | readonly LegacyConverter[];
  factory: () => Value;
  kw_only: boolean;
  eq: boolean | KeyFunction;
  order: boolean | KeyFunction;
  on_setattr: OnSetattr;
  alias: string;
}

/** What an `attr.ib` and an `Attribute` both hold. `null` is Python's `None`. */
export interface Settings {
  /** A constant, a `Factory`, or `NOTHING`. */
  readonly default: unknown;
  readonly validator: LegacyValidator | null;
  readonly repr: boolean | ((value: Untracked) => string);
  readonly eq: boolean;
  readonly eq_key: KeyFunction | null;
  readonly order: boolean;
  readonly order_key: KeyFunction | null;
  readonly hash: boolean | null;
  readonly init: boolean;
  readonly metadata: Readonly<Record<PropertyKey, unknown>>;
  readonly type: unknown;
  readonly converter: LegacyConverter | null;
  readonly kw_only: boolean | null;
  readonly on_setattr: LegacySetter | typeof NO_OP | null;
  readonly alias: string | null;
}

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
];

type Fail = (reason: string) => never;

/** Makes one hook of what `on_setattr` takes. */
export function readOnSetattr(given: OnSetattr | undefined, fail: Fail): Settings["on_setattr"] {
  if (given === undefined || given === NO_OP) return given ?? null;
  if (!listOf<unknown>(given).every((hook) => typeof hook === "function")) {
    fail(`takes functions or attr.setters.NO_OP as on_setattr (got ${brief(given)})`);
  }
  return typeof given === "function" ? given : pipeSetters(...given);
}

/** Checks the options of an `attr.ib`, and fills in the rest. */
export function readSettings(given: Optional<AttribOptions>, fail: Fail): Settings {
  const options = readOptions<AttribOptions>(given, attribOptionNames, fail);
  const { factory, validator, converter } = options;
  const [eq, order] = resolveComparison(options, true, fail);
  const constant = "default" in options ? options.default : NOTHING;
  if (factory !== undefined) {
    if (constant !== NOTHING && constant !== undefined) fail("takes only one of default and factory");
    if (typeof factory !== "function") fail(`takes a function as factory (got ${brief(factory)})`);
  }
  for (const flag of ["hash", "init", "kw_only"] as const) {
    if (typeof (options[flag] ?? true) !== "boolean")
      fail(`takes true, false or null as ${flag} (got ${brief(options[flag])})`);
  }
  const validators = validatorsIn(validator);
  if (!validators.every((one) => typeof one === "function"))
    fail(`takes functions as validator (got ${brief(validator)})`);
  const converters = listOf(converter);
  if (!converters.every((one) => typeof one === "function" || one instanceof Converter)) {
    fail(`takes functions or attr.Converter as converter (got ${brief(converter)})`);
  }
  return {
    default: factory ? Factory(factory) : constant,
    validator:
      validators[0] === validator ? (validators[0] ?? null) : validators.length ? and_(validators) : null,
    repr: options.repr ?? true,
    eq: !!eq,
    eq_key: typeof eq === "function" ? eq : null,
    order: !!order,
    order_key: typeof order === "function" ? order : null,
    hash: options.hash ?? null,
    init: options.init ?? true,
    metadata: Object.freeze({ ...options.metadata }),
    type: options.type ?? null,
    converter: converters.length > 1 ? pipeConverters(...converters) : (converters[0] ?? null),
    kw_only: options.kw_only ?? null,
    on_setattr: readOnSetattr(options.on_setattr, fail),
    alias: options.alias ?? null,
  };
}
