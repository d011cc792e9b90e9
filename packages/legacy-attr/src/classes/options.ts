import { brief, type Class, type Many, type Plugin } from "@attrs/kernel";
import type { Attribute } from "../attributes/attribute";
import { readOnSetattr } from "../attributes/options";
import type { OnSetattr, Settings } from "../attributes/types";
import { mistyped, type Fail } from "../python/errors";
import { readOptions, resolveComparison, type Optional } from "../python/keywords";

/** The options of `attr.s`, `attr.define` and `attr.make_class`, as Python names them. */
export interface ClassOptions<These = Readonly<Record<string, unknown>>> {
  /** The attributes by name, in place of decorated fields. With `auto_attribs`, a bare type will do. */
  these: These;
  /** The bases, beside the class's own parent. Those after the first must be attrs classes. */
  bases: readonly Class[];
  repr_ns: string;
  repr: boolean;
  cmp: boolean;
  hash: boolean;
  unsafe_hash: boolean;
  init: boolean;
  slots: boolean;
  frozen: boolean;
  weakref_slot: boolean;
  str: boolean;
  auto_attribs: boolean;
  kw_only: boolean;
  force_kw_only: boolean;
  cache_hash: boolean;
  auto_exc: boolean;
  eq: boolean;
  order: boolean;
  auto_detect: boolean;
  collect_by_mro: boolean;
  getstate_setstate: boolean;
  on_setattr: OnSetattr;
  field_transformer: (cls: Class, fields: Attribute[]) => Iterable<Attribute>;
  match_args: boolean;
  /** Not Python's: text that reaches JSON Schema. */
  description?: string;
  /** Not Python's: `"ignore"` lets `attr.kw(...)` hold keys that are no attribute. */
  unknownArguments?: "refuse" | "ignore";
  /** Not Python's: modern plugins, such as `wireOptions(...)` and `checkTypes()`. The compiler does not follow them. */
  plugins?: Many<Plugin>;
}

/** Options after their defaults. A flag that is still `undefined` is left to `auto_detect`. */
export type Resolved = Partial<Omit<ClassOptions, "on_setattr" | "eq" | "order">> & {
  readonly on_setattr: Settings["on_setattr"];
  readonly eq: boolean | undefined;
  readonly order: boolean | undefined;
  /** Whether the class came from `attr.define`, where some defaults depend on the class. */
  readonly isNextGen: boolean;
};

const kinds: Readonly<Record<string, string>> = {
  these: "object",
  bases: "",
  repr_ns: "string",
  field_transformer: "function",
  on_setattr: "",
  description: "string",
  unknownArguments: "string",
  plugins: "",
};
const flags = [
  "repr",
  "cmp",
  "hash",
  "unsafe_hash",
  "init",
  "slots",
  "frozen",
  "weakref_slot",
  "str",
  "auto_attribs",
  "kw_only",
  "force_kw_only",
  "cache_hash",
  "auto_exc",
  "eq",
  "order",
  "auto_detect",
  "collect_by_mro",
  "getstate_setstate",
  "match_args",
];

/** The defaults that set the ways to make a class apart. */
export type Flavour = "s" | "dataclass" | "make_class" | "define" | "frozen";

export function resolveOptions(given: Optional<ClassOptions>, flavour: Flavour, fail: Fail): Resolved {
  const own = readOptions<ClassOptions>(given, [...Object.keys(kinds), ...flags], fail);
  for (const [name, value] of Object.entries(own)) {
    const kind = kinds[name] ?? "boolean";
    if (kind && typeof value !== kind)
      mistyped(fail)(`has a bad option ${name}: expected ${kind} (got ${brief(value)})`);
  }
  const isNextGen = flavour === "define" || flavour === "frozen";
  const defaults = isNextGen
    ? {
        slots: true,
        auto_exc: true,
        auto_detect: true,
        collect_by_mro: true,
        frozen: flavour === "frozen",
        ...(own.cmp === undefined && { order: false }),
      }
    : { force_kw_only: true, ...(flavour === "dataclass" && { auto_attribs: true }) };
  const options = { match_args: true, ...defaults, ...own };
  const [eq, order] = resolveComparison<never>(options, flavour === "make_class" || undefined, fail);
  return { ...options, eq, order, on_setattr: readOnSetattr(own.on_setattr, mistyped(fail)), isNextGen };
}
