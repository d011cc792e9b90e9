import type { Class } from "../runtime/objects";
import type { ArgsOf, Specs } from "./arguments";
import type { WideningsOf } from "./plugins";
import type { ClosedClass } from "./specs";

/** All that the compiler knows about an attrs class. */
export interface Meta<
  S extends Specs = Specs,
  Frozen = unknown,
  Plugins = unknown,
  Extra = unknown,
  From = unknown,
> {
  /** The final fields. */
  readonly specs: S;
  readonly frozen: Frozen;
  readonly plugins: Plugins;
  readonly args: ArgsOf<S, WideningsOf<Plugins>, Extra>;
  /** An {@link Origin}, where some of the plugins have `PluginTypes`. */
  readonly origin: From;
}

/** What a class's final fields were worked out from, and its subclasses start from again. */
export interface Origin<Declared = unknown, Order extends unknown[] = unknown[]> {
  /** The specs before any transformer. */
  readonly declared: Declared;
  /** The `PluginTypes` in force, in the order that they run. */
  readonly order: Order;
}

/** What every {@link Meta} has. */
export interface AnyMeta {
  readonly specs: Specs;
  readonly frozen: unknown;
  readonly plugins: unknown;
  readonly args: unknown;
}

/**
 * Carries a class's {@link Meta} on its instances, in types alone. It is a method so that a subclass's
 * becomes one more overload beside its parent's, and inference takes the last.
 */
export interface Carries<M> {
  "~attrs"?(): M;
}

/** The {@link Meta} of a class or instance type, or `never` if it has none. */
export type MetaOf<T> =
  InstanceOrSelf<T> extends infer Instance
    ? "~attrs" extends keyof Instance
      ? NonNullable<Instance["~attrs"]> extends (() => infer M extends AnyMeta)
        ? M
        : never
      : never
    : never;

/** The specs of a class before any transformer. */
export type DeclaredSpecs<M extends AnyMeta> = M extends { origin: Origin<infer Declared> }
  ? Declared
  : M["specs"];

/** The `PluginTypes` of a class, in order. */
export type OrderOf<M> = [M] extends [never]
  ? []
  : M extends { origin: Origin<unknown, infer Order> }
    ? Order
    : [];

/** The fields of an instance. */
export type ValuesOf<S extends Specs, Frozen> = true extends Frozen
  ? { readonly [Name in keyof S]: S[Name]["value"] }
  : { -readonly [Name in keyof S]: S[Name]["value"] };

/** The instances of a class. */
export type InstanceOf<C> = C extends Class<infer Instance> ? Instance : never;

/** The instances of a class, or any other type as it is. */
export type InstanceOrSelf<T> =
  T extends Class<infer Instance> ? Instance : T extends ClosedClass<infer Instance> ? Instance : T;
