import {
  definitionOf,
  NOTHING,
  readInput,
  type Class,
  type NamedArguments,
  type Plugin,
} from "@attrs/kernel";
import { Factory } from "../attributes/wrappers";
import { asTypeError, bindArguments, spellArguments } from "./arguments";
import type { Decisions } from "./decide";
import { legacyPlugin } from "./legacy-plugin";
import type { LegacyRecord } from "./record";

type Hooks = Record<"__attrs_pre_init__" | "__attrs_post_init__", (...args: unknown[]) => void>;

/** The aliases that a class's constructor takes by position. */
export function positionalOf({ attributes }: LegacyRecord): string[] {
  return attributes.filter(({ init, kw_only }) => init && !kw_only).map(({ alias }) => alias);
}

/** The generated `__init__`, its hooks, and the signature that `evolve` and `structure` call. */
export function initialising(Class: Class, record: LegacyRecord, decisions: Decisions): Plugin[] {
  const positional = positionalOf(record);
  const taken = record.attributes.filter(({ init }) => init);

  function initialise(this: object, ...given: unknown[]): void {
    record.initialised?.add(this);
    try {
      definitionOf(Class)!.initialize.call(this, bindArguments(this, positional, given));
    } catch (error) {
      throw asTypeError(error);
    }
  }

  /** Pre-init sees what `__init__` sees: constant defaults filled in, and `NOTHING` for a factory's. */
  const withDefaults = (named: NamedArguments): NamedArguments =>
    Object.fromEntries(
      taken.map(({ alias, default: fallback }) => {
        const value = readInput(named, alias);
        return [alias, value !== undefined ? value : fallback instanceof Factory ? NOTHING : fallback];
      }),
    );

  // Unlike the rest this one is inherited, so that the hooks still run for a modern subclass.
  const hooks: Plugin = {
    name: "legacy hooks",
    emitMethods(cls) {
      if ("__attrs_pre_init__" in Class.prototype) {
        cls.step(
          (self: Hooks, named) => self.__attrs_pre_init__(...spellArguments(positional, withDefaults(named))),
          { phase: "before" },
        );
      }
      if ("__attrs_post_init__" in Class.prototype) cls.step((self: Hooks) => self.__attrs_post_init__());
      if (decisions.isException && !cls.fields.some(({ name }) => name === "args")) {
        cls.step((self: Record<string, unknown>) =>
          Object.defineProperty(self, "args", {
            value: taken.map(({ name }) => self[name]),
            writable: true,
            configurable: true,
          }),
        );
      }
    },
  };
  const signature = legacyPlugin("legacy init", record, (cls) => {
    cls.conceal(record.body);
    cls.signature((named) => spellArguments(positional, named));
    cls.method(decisions.init ? "__init__" : "__attrs_init__", initialise);
  });
  return [hooks, signature];
}
