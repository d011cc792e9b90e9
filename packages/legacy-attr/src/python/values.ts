import { equals } from "@attrs/compare";
import { hashOf } from "@attrs/hash";
import { repr } from "@attrs/kernel";

/** Python's `==`, `hash()` and `repr()`, on the validators, factories and records that attrs makes. */
export interface ValueObject {
  equals(other: unknown): boolean;
  hashCode(): number;
  toString(): string;
}

/** What a {@link ValueObject} is made of. Both functions are asked anew each time. */
interface Basis {
  readonly kind: string;
  readonly parts: () => readonly unknown[];
  readonly print: () => string;
}

const BASIS: unique symbol = /* @__PURE__ */ Symbol.for("attrs.legacy.basis");

type Based = { readonly [BASIS]: Basis };

function basisOf(value: unknown): Basis | undefined {
  return (value as Partial<Based> | null | undefined)?.[BASIS];
}

/** `equals`, which takes every function by identity, extended to those that are values. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b) && a.some(basisOf))
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  return basisOf(a) ? hasSameParts(a as Based, b) : equals(a, b);
}

function hasSameParts({ [BASIS]: basis }: Based, other: unknown): boolean {
  const others = basisOf(other)?.kind === basis.kind ? basisOf(other)!.parts() : undefined;
  return !!others && basis.parts().every((part, index) => isSame(part, others[index]));
}

const methods: ThisType<Based> & ValueObject = {
  equals(other) {
    return hasSameParts(this, other);
  },
  hashCode() {
    // Objects among the parts may be mutable or unhashable, so only the primitives count.
    const { kind, parts } = this[BASIS];
    return hashOf([kind, ...parts().filter((part) => Object(part) !== part)]);
  },
  toString() {
    return this[BASIS].print();
  },
};

/** Makes an object or a function compare, hash and print by value. Nothing that it adds is enumerable. */
export function asValue<Target extends object>(target: Target, basis: Basis): Target & ValueObject {
  return Object.defineProperties(target, {
    [BASIS]: { value: basis },
    equals: { value: methods.equals },
    hashCode: { value: methods.hashCode },
    toString: { value: methods.toString },
    [Symbol.for("nodejs.util.inspect.custom")]: { value: methods.toString },
  }) as Target & ValueObject;
}

/** {@link asValue} for a record of enumerable members, which prints as `Kind(a=1, b=2)`. */
export function asRecord<Target extends object>(target: Target, kind: string): Target & ValueObject {
  return asValue(target, {
    kind,
    parts: () => Object.values(target) as unknown[],
    print: () => printRecord(kind, target),
  });
}

export function printRecord(kind: string, members: object): string {
  return `${kind}(${Object.entries(members)
    .map(([key, value]) => `${key}=${repr(value)}`)
    .join(", ")})`;
}

/** Whether {@link asValue} made this of the given kind, in any copy of this package. */
export function isValueOf(kind: string, value: unknown): boolean {
  return basisOf(value)?.kind === kind;
}
