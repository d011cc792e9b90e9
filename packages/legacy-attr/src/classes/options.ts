import { brief, type Class } from "@attrs/kernel";
import type { Attribute } from "../attributes/attribute";
import { readOnSetattr, type OnSetattr, type Settings } from "../attributes/options";
import { readOptions, resolveComparison, type Optional } from "../attributes/spellings";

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

/** The defaults that set `attr.s`, `attr.make_class`, `attr.define` and `attr.frozen` apart. */
export type Flavour = "s" | "make_class" | "define" | "frozen";

export function resolveOptions(
  given: Optional<ClassOptions>,
  flavour: Flavour,
  fail: (reason: string) => never,
): Resolved {
  const own = readOptions<ClassOptions>(given, [...Object.keys(kinds), ...flags], fail);
  for (const [name, value] of Object.entries(own)) {
    const kind = kinds[name] ?? "boolean";
    if (kind && typeof value !== kind)
      fail(`has a bad option ${name}: expected ${kind} (got ${brief(value)})`);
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
    : { force_kw_only: true };
  const options = { match_args: true, ...defaults, ...own };
  const [eq, order] = resolveComparison<never>(options, flavour === "make_class" || undefined, fail);
  return { ...options, eq, order, on_setattr: readOnSetattr(own.on_setattr, fail), isNextGen };
}
