import { field, makeClass, ValidationError, type Many, type Validator } from "@attrs/kernel";

/** The error with which the field `Box.x` refuses a value, or `undefined` if it takes it. */
export function errorFor(
  validator: Many<Validator<any>>,
  value: unknown,
  options = {},
): ValidationError | undefined {
  const Box = makeClass("Box", { x: field({ validator, ...options }) });
  return caught(() => new Box({ x: value }));
}

export function messageFor(
  validator: Many<Validator<any>>,
  value: unknown,
  options = {},
): string | undefined {
  return errorFor(validator, value, options)?.message;
}

/** Those of the values that the validator lets into a field. */
export function accepted(validator: Many<Validator<any>>, values: readonly unknown[]): unknown[] {
  return values.filter((value) => !errorFor(validator, value));
}

export function caught(run: () => unknown): ValidationError | undefined {
  try {
    run();
    return undefined;
  } catch (error) {
    if (error instanceof ValidationError) return error;
    throw error;
  }
}
