import { className, definitionOf, formatPath, type Class, type Plugin, type SetHook } from "@attrs/kernel";
import { FrozenInstanceError } from "../modules/exceptions";
import { mroOf } from "./mro";
import { recordOf } from "./record";

/** Stands in for a freeze on an error, to which runtimes and frameworks add properties in flight. */
const LOCKED = "attrs.legacy.locked";

const refuseOnceLocked: SetHook = (value, field, self: object) => {
  if (Object.isExtensible(self) && !Object.hasOwn(self, Symbol.for(LOCKED))) return value;
  throw new FrozenInstanceError(
    `${formatPath([field.name], className(self))} cannot be assigned, since the instance is frozen: use attr.evolve()`,
  );
};

/**
 * Replaces the kernel's freezing. Fields become accessors, the only way to throw an error of our own, and
 * the lock waits for the end of the constructor, since a user's initialiser may go on after the generated one.
 */
export function freezing(isFrozen: boolean): Plugin[] {
  const frozen: Plugin = { name: "frozen", inherit: false };
  const assignment: Plugin = {
    name: "assignment",
    inherit: false,
    emitMethods({ fields, setHooks }) {
      for (const { name } of fields) setHooks.set(name, [refuseOnceLocked]);
    },
  };
  return isFrozen ? [frozen, assignment] : [frozen];
}

/** Locks the fields of a frozen legacy instance, and leaves it open to other properties. */
export function lockFields<Instance extends object>(instance: Instance): Instance {
  return Object.defineProperty(instance, Symbol.for(LOCKED), { value: true });
}

/** A plain subclass of a legacy class has none, as in Python. One of a sealed modern class is sealed. */
export function hasSlots(Class: Class): boolean {
  const definition = definitionOf(Class);
  return recordOf(Class)?.slots ?? (!!definition?.options.sealed && !recordOf(definition.target));
}

/** Freezes or seals a finished instance of a legacy or modern class, as its class asks. */
export function lock<Instance extends object>(instance: Instance): Instance {
  const { options, isError, target, fields } = definitionOf(instance)!;
  const isLegacy = !!recordOf(target);
  if (options.frozen && !isError) return Object.freeze(instance);
  if (options.frozen && isLegacy) return lockFields(instance);
  if (options.frozen)
    for (const { name } of fields)
      Object.defineProperty(instance, name, { writable: false, configurable: false });
  // As in Python, one class without slots anywhere in the hierarchy leaves room for any property.
  const isSealed = options.sealed && (!isLegacy || mroOf(instance.constructor as Class).every(hasSlots));
  return isSealed ? Object.seal(instance) : instance;
}
