// `evolve` as a closure. evolve-source.ts writes its commonest case as code.

import { argumentNames, checkArguments } from "../constructing/arguments";
import type { Definition } from "../pipeline/definition";
import { isRecord, type Class, type Members } from "../runtime/objects";
import { builderOf, BY_INDEX } from "./builder";
import { construct } from "./construct";
import { offerConversion } from "./conversion";

/** Returns a copy of an instance with some arguments changed. */
export type Evolver = (self: Members, changes: unknown) => object;

/** An argument, with the property that holds its old value. A field with `init: false` has no alias. */
export interface Slot {
  readonly alias: string | undefined;
  readonly name: string;
  readonly converts: boolean;
}

/** A slot for each field, in order, and then one for each extra argument. */
export function slotsOf({ fields, extraArguments }: Definition): Slot[] {
  return [
    ...fields.map(({ init, alias, name, converter }) => ({
      alias: init ? alias : undefined,
      name,
      converts: init && !!converter,
    })),
    ...[...extraArguments].map((name) => ({ alias: name, name, converts: false })),
  ];
}

/**
 * Makes a function that runs `build`, and lets the copy that it constructs skip the conversion of its unchanged values.
 * `kept` has, by field index, the old value. It is `undefined` where that is changed, and also where it is absent: the
 * field then takes its default, which is converted like any other.
 */
export function keeping(
  Class: Class,
  definition: Definition,
): (kept: readonly unknown[], build: () => object) => object {
  const fields = [...definition.fields];
  return (kept, build) => {
    const isKept = (value: unknown, index: number): boolean =>
      value !== undefined && Object.is(value, kept[index]);
    // A constructor of the user's may build other instances first. The copy is the one that an old value reaches.
    const isCopy = (args: Members): boolean =>
      args === BY_INDEX ||
      fields.some(({ alias, converter }, index) => converter && isKept(args[alias], index));
    return offerConversion(
      Class,
      isCopy,
      (otherwise) => (value, field, self) =>
        isKept(value, fields.indexOf(field)) ? value : otherwise(value, field, self),
      build,
    );
  };
}

/** Constructs from an argument for each slot. */
function slotBuilder(
  Class: Class,
  definition: Definition,
  slots: readonly Slot[],
): (values: unknown[]) => object {
  if (!definition.extraArguments.size) return builderOf(Class);
  return (values) =>
    construct(
      Class,
      Object.fromEntries(
        slots.flatMap(({ alias }, index) => (alias === undefined ? [] : [[alias, values[index]]])),
      ),
    );
}

/** Whether the changes have a name, even as `undefined`. What `Object.prototype` supplies does not count. */
function isChanged(changes: Members, alias: string): boolean {
  return Object.hasOwn(changes, alias) || (alias in changes && !(alias in Object.prototype));
}

/** Gives the names that some changes have among `aliases`, or throws for those that the class does not know. */
function changedNames(
  self: Members,
  changes: unknown,
  aliases: readonly (string | undefined)[],
  definition: Definition,
): string[] {
  if (isRecord(changes) && Object.getPrototypeOf(changes) === Object.prototype) {
    const names = Object.keys(changes);
    if (names.every((name) => aliases.includes(name))) return names;
  }
  checkArguments(self, changes, definition);
  return argumentNames(definition).filter((alias) => isChanged(changes as Members, alias));
}

/** @param otherwise - Takes the instances of subclasses, which inherit the result. */
export function closureEvolver(Class: Class, definition: Definition, otherwise: Evolver): Evolver {
  const slots = slotsOf(definition);
  const aliases = slots.map((slot) => slot.alias);
  const keep = slots.some((slot) => slot.converts) && keeping(Class, definition);
  const build = slotBuilder(Class, definition, slots);
  return (self, changes) => {
    if (self.constructor !== Class) return otherwise(self, changes);
    const names = changedNames(self, changes, aliases, definition);
    const values = new Array<unknown>(slots.length);
    for (let index = 0; index < slots.length; index++) {
      const { alias, name } = slots[index]!;
      values[index] = alias === undefined ? undefined : self[name];
    }
    const kept = keep && values.slice();
    for (const name of names) {
      const index = aliases.indexOf(name);
      values[index] = (changes as Members)[name];
      if (kept) kept[index] = undefined;
    }
    return kept ? keep(kept, () => build(values)) : build(values);
  };
}
