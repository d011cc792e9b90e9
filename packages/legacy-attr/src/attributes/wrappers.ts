import { brief, DefinitionError, type Self, type Untracked } from "@attrs/kernel";
import type { Attribute } from "./attribute";
import { readOptions, type Optional } from "./spellings";

/** What a {@link Factory} or {@link Converter} passes to its function, in this order. */
export interface Takes {
  readonly takes_self: boolean;
  readonly takes_field: boolean;
}

/** A default that is made anew for each instance. */
export interface Factory<Value = unknown> extends Takes {
  readonly factory: (...context: Untracked[]) => Value;
}

/** A converter that may also receive the instance and the attribute. */
export interface Converter<Value = unknown> extends Takes {
  readonly converter: (value: Untracked, ...context: Untracked[]) => Value;
}

/** The type of {@link Factory}, which works with or without `new`. */
export interface FactoryClass {
  <Value>(factory: Factory<Value>["factory"], options?: Optional<Takes>): Factory<Value>;
  new <Value>(factory: Factory<Value>["factory"], options?: Optional<Takes>): Factory<Value>;
}

/** The type of {@link Converter}, which works with or without `new`. */
export interface ConverterClass {
  <Value>(converter: Converter<Value>["converter"], options?: Optional<Takes>): Converter<Value>;
  new <Value>(converter: Converter<Value>["converter"], options?: Optional<Takes>): Converter<Value>;
}

function wrapperClass(name: string): never {
  const brand = Symbol.for(`attrs.legacy.${name}`);
  const fail = (reason: string): never => {
    throw new DefinitionError(`attr.${name}() ${reason}`);
  };
  function Wrapper(callback: unknown, options: Optional<Takes> = {}): object {
    if (typeof callback !== "function") fail(`takes a function (got ${brief(callback)})`);
    const { takes_self = false, takes_field = false } = readOptions(
      options,
      ["takes_self", "takes_field"],
      fail,
    );
    const members = { [name.toLowerCase()]: callback, takes_self, takes_field };
    return Object.freeze(Object.assign(Object.create(Wrapper.prototype as object) as object, members));
  }
  Object.defineProperty(Wrapper.prototype, brand, { value: true });
  return Object.defineProperties(Wrapper, {
    name: { value: name },
    [Symbol.hasInstance]: { value: (value: unknown) => brand in Object(value) },
  }) as never;
}

/** Wraps a function that makes a default: `attr.Factory((self) => self.x + 1, { takes_self: true })`. */
export const Factory: FactoryClass = /* @__PURE__ */ wrapperClass("Factory");

/** Wraps a converter that takes more than the value: `attr.Converter((value, self) => …, { takes_self: true })`. */
export const Converter: ConverterClass = /* @__PURE__ */ wrapperClass("Converter");

/** The arguments that a wrapper's function asked for. */
export function contextFor(
  { takes_self, takes_field }: Takes,
  instance: Self,
  attribute: Attribute,
): unknown[] {
  return [...(takes_self ? [instance as unknown] : []), ...(takes_field ? [attribute] : [])];
}
