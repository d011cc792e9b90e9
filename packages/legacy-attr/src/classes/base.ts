import { has } from "@attrs/kernel";
import { takeDetour } from "../detour";

/** The members that a legacy class has, for the compiler. Which of them work depends on its options. */
export interface LegacyMembers {
  /** Python's `==`. */
  equals(other: unknown): boolean;
  /** Python's `hash()`. It throws a `TypeError` where the instance is unhashable. */
  hashCode(): number;
  compareTo(other: unknown): number;
  /** Python's `<`. */
  lt(other: unknown): boolean;
  le(other: unknown): boolean;
  gt(other: unknown): boolean;
  ge(other: unknown): boolean;
  /** The generated initialiser, which the constructor calls. A subclass may call it through `super`. */
  __init__(...args: unknown[]): void;
  /** The generated initialiser of a class with `init: false`. */
  __attrs_init__(...args: unknown[]): void;
  /** `attr.evolve`, as a method. */
  __replace__(changes?: Readonly<Record<string, unknown>>): this;
}

/** The type of a legacy class: its constructor takes positional arguments, and then one `attr.kw(...)`. */
export interface LegacyClass<Instance = unknown> {
  new (...args: unknown[]): Instance & LegacyMembers;
  readonly prototype: Instance & LegacyMembers;
}

const IS_BASE = /* @__PURE__ */ Symbol.for("attrs.legacy.Base");

/** A class to extend, so that the compiler accepts any arguments. It adds no member. */
export const Base = /* @__PURE__ */ (() =>
  Object.defineProperties(
    class {
      constructor(...given: unknown[]) {
        // Where there is an attrs class in between, its constructor ends later, and does this itself.
        if (!has(this)) takeDetour(this, given);
      }
    },
    { name: { value: "Base" }, [IS_BASE]: { value: true } },
  ))() as LegacyClass;

/** Whether a class stands where Python has `object`. */
export function isRoot(Class: object): boolean {
  return Class === Object || !("prototype" in Class) || Object.hasOwn(Class, IS_BASE);
}
