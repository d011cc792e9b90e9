import {
  ArgumentError,
  brief,
  className,
  construct,
  isPlainObject,
  requireDefinition,
  restore,
  suggest,
  type Class,
} from "@attrs/kernel";
import { asTypeError } from "../classes/arguments";
import { lock } from "../classes/locking";
import { AttrsAttributeNotFoundError } from "../modules/exceptions";

type Values = Readonly<Record<string, unknown>>;

function checkChanges(helper: string, changes: unknown): void {
  if (!isPlainObject(changes))
    throw asTypeError(
      new ArgumentError(`${helper}() takes its changes as one object (got ${brief(changes)})`),
    );
}

/** Builds a new instance from the old one's values and these changes, by alias. Every value is converted again. */
export function evolve<Instance extends object>(instance: Instance, changes: Values = {}): Instance {
  const { fields } = requireDefinition(instance, "attr.evolve", "instance");
  checkChanges("attr.evolve", changes);
  const old = fields
    .filter(({ init }) => init)
    .map(({ alias, name }) => [alias, (instance as Values)[name]] as const);
  return construct(instance.constructor as Class<Instance>, { ...Object.fromEntries(old), ...changes });
}

/** Copies an instance with these changes, by name. No constructor, converter or validator runs. */
export function assoc<Instance extends object>(instance: Instance, changes: Values = {}): Instance {
  const names = requireDefinition(instance, "attr.assoc", "instance").fields.map(({ name }) => name);
  checkChanges("attr.assoc", changes);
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
