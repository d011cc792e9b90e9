import { eq, order } from "@attrs/compare";
import { hash } from "@attrs/hash";
import {
  className,
  definitionOf,
  type Class,
  type ClassBuilder,
  type Field,
  type Plugin,
} from "@attrs/kernel";
import type { Decisions } from "./decide";
import { legacyPlugin } from "./legacy-plugin";
import { ownMembers } from "./mro";
import { emitOrdering } from "./ordering";
import type { LegacyRecord } from "./record";

function withUnequalNaN(field: Field): Field {
  const key = field.eq;
  if (!key) return field;
  return field.evolve({
    eq(value: unknown) {
      const keyed = key === true ? value : key(value);
      return keyed === keyed ? keyed : Symbol("NaN");
    },
  });
}

function refuseHash(this: object): never {
  throw new TypeError(
    `${className(this)} is unhashable: set frozen or unsafe_hash, or eq: false to hash by identity`,
  );
}

/** `equals`, the ordering methods and `hashCode`, by way of the modern plugins. */
export function comparing(
  Class: Class,
  record: LegacyRecord,
  decisions: Decisions,
  cache: boolean,
): Plugin[] {
  const [equality, ordering, hashing] = [eq(), order(), hash({ unsafe: true, cache })];
  const byValue = (plugin: Plugin, adapt: (field: Field) => Field) => (cls: ClassBuilder) =>
    plugin.emitMethods!({ ...cls, isError: false, fields: cls.fields.map(adapt) });
  // What Python's `object` supplies, where no class in the order has anything better.
  const byIdentity = (plugin: Plugin, name: string) => (cls: ClassBuilder) => {
    if (record.mro.some((Each) => ownMembers(Each, "prototype").has(name))) return;
    plugin.emitMethods!({ ...cls, isError: true });
    record.borrowed.prototype.add(name);
  };
  const emitHash = {
    // attrs lets a field be hashed though it is not compared.
    generate: byValue(hashing, (field) => (field.hash && !field.eq ? field.evolve({ eq: true }) : field)),
    refuse: (cls: ClassBuilder) => cls.method("hashCode", refuseHash),
    inherit: byIdentity(hashing, "hashCode"),
  }[decisions.hash];

  // A modern subclass inherits the modern plugins, so that its own fields count too.
  const handedDown = decisions.eq
    ? [equality, ...(decisions.order ? [ordering] : []), ...(decisions.hash === "generate" ? [hashing] : [])]
    : [];
  // `describe` lists these names, so a modern one is taken only to supply its feature or to replace a parent's.
  const inherited = definitionOf(Object.getPrototypeOf(Class))?.options.plugins ?? [];
  const nameFor = (name: string, isSupplied: boolean): string =>
    isSupplied || inherited.some((plugin) => plugin.name === name && plugin.inherit !== false)
      ? name
      : `legacy, no ${name}`;
  return [
    ...handedDown,
    legacyPlugin(
      nameFor("eq", decisions.eq),
      record,
      decisions.eq ? byValue(equality, withUnequalNaN) : byIdentity(equality, "equals"),
    ),
    legacyPlugin(nameFor("order", decisions.order), record, decisions.order ? emitOrdering : undefined),
    legacyPlugin(nameFor("hash", decisions.hash === "generate"), record, emitHash),
  ];
}
