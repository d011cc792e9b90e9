// An attribute holds callbacks, and callbacks receive the attribute, so their types stand together here.

import type { NOTHING, Self, Untracked } from "@attrs/kernel";
import type { Callable } from "../python/calling";
import type { Optional } from "../python/keywords";
import type { ValueObject } from "../python/values";
import type { Factory, NO_OP } from "./wrappers";

/** The type of `NOTHING`. */
export type NothingType = typeof NOTHING;

/** Python's protocol for an instance of an attrs class. It has no member to go by, so ask `attr.has`. */
export type AttrsInstance = object;

/** Refuses a value by throwing. Its result is ignored. */
export type LegacyValidator<Value = Untracked> = (
  instance: Self,
  attribute: AttributeRecord,
  value: Value,
) => unknown;

/** One of `attr.validators`. It compares and prints by value, and has what it was made of as members. */
export type ReadyValidator<Members = unknown> = LegacyValidator & ValueObject & Readonly<Members>;

/** A function of the value, or a `Converter`. */
export type LegacyConverter<Value = unknown> = (value: Untracked) => Value;

/** What serves as a converter: a class does too. */
export type ConverterLike<Value = unknown> = LegacyConverter<Value> | (new (value: Untracked) => Value);

/**
 * Runs when a field is assigned, and returns the value to store. A generator yields it, once, and goes on
 * after the store.
 */
export type LegacySetter = (instance: Self, attribute: AttributeRecord, value: Untracked) => unknown;

/** Gives the key that stands for a value in comparisons. */
export type KeyFunction = (value: Untracked) => unknown;

/** What `on_setattr` takes. */
export type OnSetattr = LegacySetter | readonly LegacySetter[] | typeof NO_OP;

/** The options of `attr.ib`, as Python names them. */
export interface AttribOptions<Value = unknown> {
  default: Value | Factory<Value> | typeof NOTHING;
  validator: LegacyValidator | readonly LegacyValidator[];
  repr: boolean | ((value: Untracked) => string);
  cmp: boolean | Callable<[value: Untracked], unknown>;
  hash: boolean;
  init: boolean;
  metadata: Readonly<Record<PropertyKey, unknown>> | ReadonlyMap<string | symbol, unknown>;
  /** Anything at all. A class or a descriptor from `t` also reaches `structure` and `checkTypes`. */
  type: unknown;
  converter: ConverterLike | readonly ConverterLike[];
  factory: (() => Value) | (new () => NoInfer<Value>);
  kw_only: boolean;
  eq: boolean | Callable<[value: Untracked], unknown>;
  order: boolean | Callable<[value: Untracked], unknown>;
  on_setattr: OnSetattr;
  alias: string;
  /** Not Python's: text that reaches JSON Schema. */
  description?: string;
}

/** What an `attr.ib` and an `Attribute` both hold. `null` is Python's `None`. */
export interface Settings {
  /** A constant, a `Factory`, or `NOTHING`. */
  readonly default: unknown;
  readonly validator: LegacyValidator | null;
  readonly repr: boolean | ((value: Untracked) => string);
  readonly eq: boolean;
  readonly eq_key: KeyFunction | null;
  readonly order: boolean;
  readonly order_key: KeyFunction | null;
  readonly hash: boolean | null;
  readonly init: boolean;
  readonly metadata: Readonly<Record<PropertyKey, unknown>>;
  readonly type: unknown;
  readonly converter: LegacyConverter | null;
  readonly kw_only: boolean | null;
  readonly on_setattr: LegacySetter | typeof NO_OP | null;
  readonly alias: string | null;
  /** Present only where one was given. */
  readonly description?: string;
}

/** What `new Attribute` and `Attribute.evolve` take. */
export interface AttributeOptions extends AttribOptions, Pick<Settings, "eq_key" | "order_key"> {
  name: string;
  inherited: boolean;
  alias_is_default: boolean;
}

/** The members of an `Attribute`. Two are equal if all their settings are, `inherited` aside. */
export interface AttributeRecord extends Settings, ValueObject {
  readonly name: string;
  readonly kw_only: boolean;
  readonly alias: string;
  readonly inherited: boolean;
  readonly alias_is_default: boolean;
  /** A copy with some settings changed. Renaming also renames an alias that was derived from the name. */
  evolve(changes: Optional<AttributeOptions>): AttributeRecord;
  /** An `attr.ib` with these settings, for declaring the same attribute in another class. */
  to_field(): Attrib;
}

/** A method decorator, in either flavour. */
export interface MethodDecorator {
  (method: (...args: never) => unknown, context: ClassMethodDecoratorContext): void;
  (prototype: object, name: string | symbol, descriptor: PropertyDescriptor): void;
}

/** What `attr.ib` returns: a value for `these`, and a decorator for a class field in either flavour. */
export interface Attrib<Value = unknown> extends Omit<Settings, "validator" | "default" | "converter"> {
  (value: undefined, context: ClassFieldDecoratorContext): void;
  (prototype: object, name: string | symbol): void;
  /** Adds a validator: a function `(instance, attribute, value)`, or a decorated method `(attribute, value)`. */
  readonly validator: MethodDecorator & ((validator: LegacyValidator) => Attrib<Value>);
  /** Sets the default to what a function `(instance)`, or a decorated method, returns. */
  readonly default: MethodDecorator & ((make: (instance: Self) => Value) => Attrib<Value>);
  /** Adds a converter: as the option takes it or `(instance, attribute, value)`, or a decorated method. */
  readonly converter: MethodDecorator &
    ((
      converter:
        ConverterLike<Value> | ((instance: Self, attribute: AttributeRecord, value: Untracked) => Value),
    ) => Attrib<Value>);
}
