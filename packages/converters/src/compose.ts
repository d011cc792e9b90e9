import {
  brief,
  callConverter,
  DefinitionError,
  listOf,
  takesContext,
  withContext,
  type Converter,
  type Converters,
  type Field,
  type Self,
} from "@attrs/kernel";
import { givesInteger, markAsInteger } from "./gives-integer";

type Step = (value: unknown, field: Field, self: Self) => unknown;

/** Joins converters into one, which asks for the field and instance only if one of them does. */
function chain(caller: string, converters: readonly Converter[], skipsNull: boolean): Step {
  for (const converter of converters) {
    if (typeof converter !== "function") {
      throw new DefinitionError(`${caller}() takes converter functions (got ${brief(converter)})`);
    }
  }
  const convert: Step = (value, field, self) => {
    if (skipsNull && (value === null || value === undefined)) return value;
    for (const converter of converters) value = callConverter(converter, value, field, self);
    return value;
  };
  if (givesInteger(converters.at(-1))) markAsInteger(convert);
  return converters.some(takesContext) ? withContext(convert) : convert;
}

/** Lets `null` and `undefined` through unchanged, and converts anything else. It also takes a list. */
export function optional<Input, Output>(
  converter: Converters<Input, Output>,
): NoInfer<(value: Input | null) => Output | null>;
export function optional(converter: Converters<never, unknown>): Step {
  return chain("optional", Array.isArray(converter) ? listOf(converter) : [converter as Converter], true);
}

/**
 * Runs converters in order, each on the result of the one before. Unlike a plain list, every link is
 * type-checked. For more than six steps of different types, nest one pipe in another.
 */
export function pipe<Input, A, B = A, C = B, D = C, E = D, F = E>(
  first: Converter<Input, A>,
  second?: Converter<A, B>,
  third?: Converter<B, C>,
  fourth?: Converter<C, D>,
  fifth?: Converter<D, E>,
  sixth?: Converter<E, F>,
): NoInfer<(value: Input) => F>;
/** Runs any number of converters that keep the value's type. With none, it changes nothing. */
export function pipe<Value>(...converters: Converter<Value, Value>[]): (value: Value) => Value;
export function pipe(...converters: (Converter | undefined)[]): Step {
  return chain("pipe", converters as Converter[], false);
}
