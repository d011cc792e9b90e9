import { needsNew } from "./guesses";

/** A function or a class, which Python calls alike. */
export type Callable<Args extends unknown[], Result> =
  ((...args: Args) => Result) | (new (...args: Args) => Result);

/** What a class gives when it is called as Python would call it. `Number` and the like give primitives. */
export type Made<C> = C extends DateConstructor
  ? Date
  : C extends (...args: never) => infer Result
    ? Result
    : C extends new (...args: never) => infer Instance
      ? Instance
      : never;

/** Python's `list(items)` for Array or a subclass, where `Array(3)` would make three holes. */
export function listFrom(List: unknown, items: Iterable<unknown>): unknown[] {
  return (List as ArrayConstructor).from([...items]);
}

/** A function that calls `callable` as Python would: a class builds an instance. */
export function asFunction<Args extends unknown[], Result>(
  callable: Callable<Args, Result>,
): (...args: Args) => Result;
export function asFunction(callable: Callable<unknown[], unknown>): unknown {
  // A subclass with no constructor of its own has Array's.
  const isList = callable === Array || (callable.prototype instanceof Array && callable.length === 0);
  if (isList) return (items: Iterable<unknown> = []) => listFrom(callable, items);
  const makesPrimitives = ([Number, String, Boolean, BigInt, Symbol] as unknown[]).includes(callable);
  if (makesPrimitives || !needsNew(callable)) return callable;
  return (...args: unknown[]) => new (callable as new (...args: unknown[]) => unknown)(...args);
}
