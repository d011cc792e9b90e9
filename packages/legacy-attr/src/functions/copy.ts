import {
  ArgumentError,
  className,
  construct,
  isPlainObject,
  requireDefinition,
  restore,
  suggest,
  tagOf,
  type Class,
  type Field,
} from "@attrs/kernel";
import { lock } from "../classes/locking";
import { AttrsAttributeNotFoundError } from "../modules/exceptions";
import { alsoTypeError } from "../python/errors";

type Values = Readonly<Record<string, unknown>>;

/** The fields of the instance to copy. A bad call is a `TypeError`, as in Python. */
function fieldsFor(helper: string, instance: object, changes: unknown): readonly Field[] {
  try {
    const { fields } = requireDefinition(instance, helper, "instance");
    if (isPlainObject(changes)) return fields;
    // The kind only: the value might belong to a hidden attribute.
    throw new ArgumentError(
      `${helper}() takes its changes as one object (got ${tagOf(changes).toLowerCase()})`,
    );
  } catch (error) {
    throw alsoTypeError(error as Error);
  }
}

/** Builds a new instance from the old one's values and these changes, by alias. Every value is converted again. */
export function evolve<Instance extends object>(instance: Instance, changes: Values = {}): Instance {
  const old = fieldsFor("attr.evolve", instance, changes)
    .filter(({ init }) => init)
    .map(({ alias, name }) => [alias, (instance as Values)[name]] as const);
  return construct(instance.constructor as Class<Instance>, { ...Object.fromEntries(old), ...changes });
}

/** Copies an instance with these changes, by name. No constructor, converter or validator runs. */
export function assoc<Instance extends object>(instance: Instance, changes: Values = {}): Instance {
  const names = fieldsFor("attr.assoc", instance, changes).map(({ name }) => name);
  for (const name of Object.keys(changes)) {
    if (!names.includes(name))
      throw new AttrsAttributeNotFoundError(
        `${className(instance)} has no attribute ${suggest(name, names)}`,
      );
  }
  const copy = restore(Object.create(Object.getPrototypeOf(instance) as object) as Instance, {
    ...instance,
    ...changes,
  });
  // What is no field comes along too, such as a property that post-init set, or an error's message.
  for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(instance))) {
    if (names.includes(key)) continue;
    Object.defineProperty(copy, key, {
      value: (instance as Values)[key],
      writable: true,
      configurable: true,
      enumerable: !!descriptor.enumerable,
    });
  }
  return lock(copy);
}
