import { brief, className, DefinitionError, formatPath, suggest } from "@attrs/kernel";
import { cacheGetter, type Getter } from "./getter";
import { membersOf } from "./lookup";

type Name = string | symbol;

function notAGetter(name: Name, owner = ""): DefinitionError {
  return new DefinitionError(`${formatPath([name], owner)} cannot be cached: it is not a getter`);
}

function cacheInPlace(Class: { prototype: object }, names: readonly unknown[]): void {
  const { prototype } = Class;
  const owner = className(Class);
  if (!names.length) throw new DefinitionError(`cached(${owner}) needs the name of a getter`);
  // All are checked first, so that a bad name changes nothing.
  const members = names.map((name) => {
    if (typeof name !== "string" && typeof name !== "symbol") {
      throw new DefinitionError(`cached(${owner}) takes the names of getters (got ${brief(name)})`);
    }
    const [member] = membersOf(prototype, name);
    if (!member) {
      const getters = membersOf(prototype).flatMap((each) => (each.get ? String(each.name) : []));
      throw new DefinitionError(`${owner} has no getter ${suggest(String(name), getters)}`);
    }
    if (!member.get) throw notAGetter(name, owner);
    const isOpen = Object.hasOwn(prototype, name)
      ? member.descriptor.configurable
      : Object.isExtensible(prototype);
    if (!isOpen) throw new DefinitionError(`${formatPath([name], owner)} cannot be cached: it is locked`);
    return member;
  });
  for (const { name, get, descriptor } of members) {
    Object.defineProperty(prototype, name, { ...descriptor, get: cacheGetter(name, get!) });
  }
}

/**
 * Makes a getter run once for each instance, on any class, frozen ones included. `undefined` is cached and
 * a throw is not. Write `@cached get area()`, or without decorators `static { cached(this, "area"); }`.
 */
export function cached<This, Value>(
  getter: (this: This) => Value,
  context: ClassGetterDecoratorContext<This, Value>,
): (this: This) => Value;
/** The form for a class's `static` block, which needs no build step. */
export function cached<Instance extends object>(
  Class: { readonly prototype: Instance },
  ...names: readonly [NoInfer<keyof Instance>, ...NoInfer<keyof Instance>[]]
): void;
/** The decorator under `experimentalDecorators`. */
export function cached<Value>(
  target: object,
  name: string | symbol,
  descriptor: TypedPropertyDescriptor<Value>,
): TypedPropertyDescriptor<Value>;
export function cached(target: unknown, ...rest: readonly unknown[]): unknown {
  const [second, third] = rest;
  if (typeof second === "object" && second !== null && "kind" in second) {
    const { kind, name } = second as ClassMemberDecoratorContext;
    if (kind !== "getter") throw notAGetter(name);
    return cacheGetter(name, target as Getter);
  }
  const isLegacy =
    typeof target === "object" ? rest.length > 1 : rest.length === 2 && typeof third === "object";
  if (target && isLegacy) {
    const get = (third as PropertyDescriptor | null | undefined)?.get;
    if (!get) throw notAGetter(second as Name, className(target));
    return { ...(third as PropertyDescriptor), get: cacheGetter(second as Name, get) };
  }
  if (typeof target !== "function" || !target.prototype) {
    const usage = 'write @cached with no parentheses, or static { cached(this, "name"); }';
    throw new DefinitionError(`cached() takes a class (got ${brief(target)}): ${usage}`);
  }
  return cacheInPlace(target, rest);
}
