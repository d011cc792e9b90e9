import { definitionOf, type Class } from "@attrs/kernel";
import type { Attribute } from "../attributes/attribute";
import type { Settings } from "../attributes/types";
import { NO_OP } from "../attributes/wrappers";
import { failing, mistyped } from "../python/errors";
import { readOptions } from "../python/keywords";
import { asRecord, isValueOf, type ValueObject } from "../python/values";

/** What was decided about a class, by Python's names. */
export interface ClassFacts {
  readonly is_exception: boolean;
  readonly is_slotted: boolean;
  readonly has_weakref_slot: boolean;
  readonly is_frozen: boolean;
  /** One of `ClassProps.KeywordOnly`. */
  readonly kw_only: "no" | "yes" | "force";
  readonly collected_fields_by_mro: boolean;
  readonly added_init: boolean;
  readonly added_repr: boolean;
  readonly added_eq: boolean;
  readonly added_ordering: boolean;
  /** One of `ClassProps.Hashability`. */
  readonly hashability: "hashable" | "hashable_cache" | "unhashable" | "leave_alone";
  readonly added_match_args: boolean;
  readonly added_str: boolean;
  readonly added_pickling: boolean;
  readonly on_setattr_hook: Settings["on_setattr"];
  readonly field_transformer: ((cls: Class, fields: Attribute[]) => Iterable<Attribute>) | null;
}

const factNames: readonly (keyof ClassFacts)[] = [
  "is_exception",
  "is_slotted",
  "has_weakref_slot",
  "is_frozen",
  "kw_only",
  "collected_fields_by_mro",
  "added_init",
  "added_repr",
  "added_eq",
  "added_ordering",
  "hashability",
  "added_match_args",
  "added_str",
  "added_pickling",
  "on_setattr_hook",
  "field_transformer",
];

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- The constructor sets these members. */
export interface ClassProps extends ClassFacts, ValueObject {}

/** What `attr.inspect` returns and `__attrs_props__` holds: a frozen record that compares by value. */
export class ClassProps {
  /** What became of `hashCode`. */
  static readonly Hashability = {
    HASHABLE: "hashable",
    HASHABLE_CACHED: "hashable_cache",
    UNHASHABLE: "unhashable",
    LEAVE_ALONE: "leave_alone",
  } as const;

  /** Which attributes `kw_only` applies to: none, the class's own that do not decline, or all. */
  static readonly KeywordOnly = { NO: "no", YES: "yes", FORCE: "force" } as const;

  static [Symbol.hasInstance](value: unknown): boolean {
    return isValueOf("ClassProps", value);
  }

  constructor(facts: ClassFacts) {
    const fail = failing("ClassProps");
    readOptions(facts, factNames, fail);
    for (const name of factNames) {
      if (facts[name] === undefined) mistyped(fail)(`needs ${name}`);
      Object.assign(this, { [name]: facts[name] });
    }
    Object.freeze(asRecord(this, "ClassProps"));
  }

  /** Whether the class got a `hashCode` over its attributes. */
  get is_hashable(): boolean {
    return this.hashability === "hashable" || this.hashability === "hashable_cache";
  }
}

/** The nearest that Python's terms come to a modern class. Its hooks and transformers take other arguments. */
export function modernProps(Class: Class): ClassProps {
  const { options, plugins, isError } = definitionOf(Class)!;
  const hasPlugin = (wanted: string): boolean => !isError && plugins.some(({ name }) => name === wanted);
  return new ClassProps({
    is_exception: isError,
    is_slotted: options.sealed,
    has_weakref_slot: true,
    is_frozen: options.frozen,
    kw_only: options.positional.length ? "no" : "yes",
    collected_fields_by_mro: true,
    added_init: true,
    added_repr: options.repr,
    added_eq: hasPlugin("eq"),
    added_ordering: hasPlugin("order"),
    hashability: hasPlugin("hash") ? "hashable" : "leave_alone",
    added_match_args: false,
    added_str: false,
    added_pickling: false,
    on_setattr_hook: options.onSet === false ? NO_OP : null,
    field_transformer: null,
  });
}
