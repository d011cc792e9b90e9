import { className, definitionOf, has, type Class } from "@attrs/kernel";
import { isRoot } from "./base";
import { recordOf } from "./record";

/** A class and its ancestors, nearest first. */
export function mroOf(Class: Class): readonly Class[] {
  if (isRoot(Class)) return [];
  const definition = definitionOf(Class);
  // A generated class may stand on a helper of the kernel's, which is no ancestor.
  const Parent =
    definition?.target === Class ? definition.options.extends : (Object.getPrototypeOf(Class) as Class);
  return recordOf(Class)?.mro ?? [Class, ...mroOf(Parent ?? Object)];
}

/** The C3 order of the ancestors: each class before its bases, and bases in the order they are listed. */
export function linearise(bases: readonly Class[], fail: (reason: string) => never): Class[] {
  const order: Class[] = [];
  let lists = [...bases.map(mroOf), bases].filter((list) => list.length);
  while (lists.length) {
    const next = lists
      .map((list) => list[0]!)
      .find((head) => lists.every((list) => list.lastIndexOf(head) < 1));
    if (!next)
      return fail(`has bases with no consistent method resolution order: ${bases.map(className).join(", ")}`);
    order.push(next);
    lists = lists.map((list) => (list[0] === next ? list.slice(1) : list)).filter((list) => list.length);
  }
  return order;
}

type Side = "prototype" | "statics";

function holderOf(Class: Class, side: Side): object {
  return side === "statics" ? Class : (Class.prototype as object);
}

/** What a class defines itself, as Python's `__dict__` would list it. */
export function ownMembers(Class: Class, side: Side): Map<PropertyKey, PropertyDescriptor> {
  const record = recordOf(Class);
  const members = record ? ownMembers(record.body, side) : new Map<PropertyKey, PropertyDescriptor>();
  const holder = holderOf(Class, side);
  const intrinsic: PropertyKey[] = side === "statics" ? ["name", "length"] : ["constructor"];
  for (const key of Reflect.ownKeys(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key)!;
    // What is not configurable is bookkeeping: a definition, a record, or the class's `prototype`.
    if (descriptor.configurable && !intrinsic.includes(key) && !record?.borrowed[side].has(key))
      members.set(key, descriptor);
  }
  return members;
}

function hasInstance(this: Class, value: unknown): boolean {
  if (Object.prototype.isPrototypeOf.call(this.prototype, value as object)) return true;
  return typeof value === "object" && has(value) && mroOf(value!.constructor as Class).includes(this);
}

/** The ancestors that the prototype chain does not reach. */
export function offChain(Class: Class): Class[] {
  return mroOf(Class).filter(
    (Ancestor) => Ancestor !== Class && !Object.prototype.isPrototypeOf.call(Ancestor, Class),
  );
}

/** A prototype chain follows one base, so a class with several borrows whatever the order finds elsewhere. */
export function borrowMembers(Class: Class): void {
  const { mro, borrowed } = recordOf(Class)!;
  for (const side of ["prototype", "statics"] as const) {
    const settled = new Set(ownMembers(Class, side).keys());
    for (const [key, descriptor] of mro.slice(1).flatMap((Ancestor) => [...ownMembers(Ancestor, side)])) {
      if (settled.has(key)) continue;
      settled.add(key);
      borrowed[side].add(key);
      Object.defineProperty(holderOf(Class, side), key, descriptor);
    }
  }
}

/** Makes `instanceof` true for the bases after the first, and their ancestors. */
export function claimBases(Class: Class): void {
  for (const Ancestor of offChain(Class)) {
    if (Ancestor[Symbol.hasInstance] === Function.prototype[Symbol.hasInstance]) {
      Object.defineProperty(Ancestor, Symbol.hasInstance, { value: hasInstance });
    }
  }
}
