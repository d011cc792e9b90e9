import { DefinitionError } from "@attrs/kernel";

/** Refuses a declaration. `name` is the attribute at fault, where there is one. */
export type Fail = (reason: string, name?: string) => never;

/** Throws a `DefinitionError` that begins with `subject`. */
export function failing(subject: string): Fail {
  return (reason) => {
    throw new DefinitionError(`${subject} ${reason}`);
  };
}

/**
 * Makes one of our errors a `TypeError`, which is what Python raises and ported code catches. It is still
 * an instance of its own class, which goes by a brand and not by the prototype.
 */
export function alsoTypeError<Thrown extends Error>(error: Thrown): Thrown {
  return Object.setPrototypeOf(error, TypeError.prototype) as Thrown;
}

/** Like `fail`, for a fault that is a `TypeError` in Python. */
export function mistyped(fail: Fail): Fail {
  return (reason, name) => {
    try {
      return fail(reason, name);
    } catch (error) {
      throw alsoTypeError(error as Error);
    }
  };
}

/** Gives an error Python's `args`. They are not enumerable, so loggers leave them out. */
export function withArgs<Thrown extends object>(error: Thrown, args: readonly unknown[]): Thrown {
  return Object.defineProperty(error, "args", { value: args, writable: true, configurable: true });
}
