import { brief, type Self, type Untracked } from "@attrs/kernel";
import { asFunction } from "../python/calling";
import { failing } from "../python/errors";
import { readArguments, type Optional } from "../python/keywords";
import { asRecord, isValueOf, type ValueObject } from "../python/values";

/** As `on_setattr`: assignment runs no hook. */
export const NO_OP: unique symbol = /* @__PURE__ */ Symbol.for("attrs.legacy.NO_OP");

/** What a {@link Factory} or {@link Converter} passes to its function, in this order. */
export interface Takes {
  readonly takes_self: boolean;
  readonly takes_field: boolean;
}

/** A default that is made anew for each instance. */
export interface Factory<Value = unknown> extends Takes, ValueObject {
  /** The function or class, as it was given. */
  readonly factory: (...context: Untracked[]) => Value;
}

/** A converter that may also receive the instance and the attribute. */
export interface Converter<Value = unknown> extends Takes, ValueObject {
  /** Converts, and passes on whichever of the last two the function asked for. */
  (value: Untracked, instance?: Self, attribute?: Untracked): Value;
  /** The function or class, as it was given. */
  readonly converter: (value: Untracked, ...context: Untracked[]) => Value;
}

/** The type of {@link Factory}, which works with or without `new`. A boolean is `takes_self`. */
export interface FactoryClass {
  (factory: DateConstructor): Factory<Date>;
  <Value>(factory: Factory<Value>["factory"], options?: Optional<Takes> | boolean): Factory<Value>;
  <Value>(factory: new (...context: never[]) => Value, options?: Optional<Takes> | boolean): Factory<Value>;
  new (factory: DateConstructor): Factory<Date>;
  new <Value>(factory: Factory<Value>["factory"], options?: Optional<Takes> | boolean): Factory<Value>;
  new <Value>(
    factory: new (...context: never[]) => Value,
    options?: Optional<Takes> | boolean,
  ): Factory<Value>;
}

/** The type of {@link Converter}, which works with or without `new`. */
export interface ConverterClass {
  (converter: DateConstructor): Converter<Date>;
  <Value>(converter: Converter<Value>["converter"], options?: Optional<Takes>): Converter<Value>;
  <Value>(converter: new (...args: never[]) => Value, options?: Optional<Takes>): Converter<Value>;
  new (converter: DateConstructor): Converter<Date>;
  new <Value>(converter: Converter<Value>["converter"], options?: Optional<Takes>): Converter<Value>;
  new <Value>(converter: new (...args: never[]) => Value, options?: Optional<Takes>): Converter<Value>;
}

type Callback = (...args: unknown[]) => unknown;

/** The arguments that a wrapper's function asked for. */
export function contextFor(
  { takes_self, takes_field }: Takes,
  instance: Self,
  attribute: unknown,
): unknown[] {
  return [...(takes_self ? [instance as unknown] : []), ...(takes_field ? [attribute] : [])];
}

/** @param create - Makes the object that is to carry the members. */
function wrapperClass(
  name: "Factory" | "Converter",
  create: (callback: Callback, takes: Takes) => object,
): never {
  const member = name.toLowerCase();
  function Wrapper(...args: unknown[]): object {
    const fail = failing(`attr.${name}()`);
    const given = readArguments<Record<string, unknown>>(args, [member, "takes_self", "takes_field"], fail);
    const callback = given[member];
    if (typeof callback !== "function") fail(`takes a function (got ${brief(callback ?? args[0])})`);
    const takes = { takes_self: !!given.takes_self, takes_field: !!given.takes_field };
    const wrapper = Object.assign(create(callback as Callback, takes), { [member]: callback }, takes);
    return Object.freeze(asRecord(Object.defineProperty(wrapper, "constructor", { value: Wrapper }), name));
  }
  return Object.defineProperties(Wrapper, {
    name: { value: name },
    [Symbol.hasInstance]: { value: (value: unknown) => isValueOf(name, value) },
  }) as never;
}

/** Wraps a function or class that makes a default: `attr.Factory((self) => self.x + 1, { takes_self: true })`. */
export const Factory: FactoryClass = /* @__PURE__ */ wrapperClass(
  "Factory",
  (): object => Object.create(Factory.prototype as object) as object,
);

/** Wraps a converter that takes more than the value: `attr.Converter((value, self) => …, { takes_self: true })`. */
export const Converter: ConverterClass = /* @__PURE__ */ wrapperClass("Converter", (converter, takes) => {
  const convert = asFunction(converter);
  return (value: unknown, instance: Self, attribute: unknown) =>
    convert(value, ...contextFor(takes, instance, attribute));
});
