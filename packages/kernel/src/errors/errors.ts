import { brandOf, defineHidden } from "../runtime/objects";
import { BRAND } from "../runtime/symbols";

/** How deep any walk over values goes before it throws a {@link LimitError}. */
export const MAX_DEPTH = 1000;

/** The base of every error that these packages throw. `instanceof` holds across copies of the package. */
export class AttrsError extends Error {
  /** The error's `name`, spelled out so that it survives minifiers. A subclass may set its own. */
  static readonly kind: string = "AttrsError";

  static override [Symbol.hasInstance](value: unknown): boolean {
    const brand = value instanceof Error && brandOf(value);
    return (
      Object.prototype.isPrototypeOf.call(this.prototype, value as object) ||
      (this === AttrsError ? !!brand : Object.hasOwn(this, "kind") && brand === this.kind)
    );
  }

  constructor(message?: string, options?: { cause?: unknown }) {
    super(message, options);
    defineHidden(this, "name", new.target.kind);
    defineHidden(this, BRAND, new.target.kind);
  }
}

/** A class, field or plugin was declared wrongly. */
export class DefinitionError extends AttrsError {
  static override readonly kind: string = "DefinitionError";
}

/** A constructor or `evolve` lacks an argument, or got one that it does not know. */
export class ArgumentError extends AttrsError {
  static override readonly kind: string = "ArgumentError";

  /** The names of the required arguments that were left out, where that is the fault. */
  declare readonly missing?: readonly string[];
}

/** A field guarded by `setters.frozen` was assigned. */
export class FrozenError extends AttrsError {
  static override readonly kind: string = "FrozenError";
}

/** A helper was given something other than an attrs class or instance. */
export class NotAnAttrsClassError extends AttrsError {
  static override readonly kind: string = "NotAnAttrsClassError";
}

/** A value is nested deeper than {@link MAX_DEPTH}. */
export class LimitError extends AttrsError {
  static override readonly kind: string = "LimitError";
}
