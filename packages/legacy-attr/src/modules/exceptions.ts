import {
  AttrsError,
  DefinitionError,
  FrozenError,
  NotAnAttrsClassError,
  NOTHING,
  ValidationError,
} from "@attrs/kernel";
import { withArgs } from "../python/errors";

export { FrozenError, NotAnAttrsClassError };

const CANNOT_SET = "can't set attribute";

/** Python's words are in `msg` and `args`, which leaves the message free to name the class and the field. */
function describeFrozen(error: FrozenError): void {
  Object.defineProperty(withArgs(error, [CANNOT_SET]), "msg", { value: CANNOT_SET, configurable: true });
}

/** A field of a frozen instance was assigned. */
export class FrozenInstanceError extends FrozenError {
  static override readonly kind: string = "FrozenInstanceError";

  declare readonly msg: string;
  declare readonly args: readonly unknown[];

  constructor(message: string = CANNOT_SET, options?: { cause?: unknown }) {
    super(message, options);
    describeFrozen(this);
  }
}

/** A field guarded by `setters.frozen` was assigned. */
export class FrozenAttributeError extends FrozenError {
  static override readonly kind: string = "FrozenAttributeError";

  declare readonly msg: string;
  declare readonly args: readonly unknown[];

  constructor(message: string = CANNOT_SET, options?: { cause?: unknown }) {
    super(message, options);
    describeFrozen(this);
  }
}

/** Python's `ValueError`. The kernel's errors count as one wherever attrs would have raised it. */
export class ValueError extends AttrsError {
  static override readonly kind: string = "ValueError";

  static override [Symbol.hasInstance](value: unknown): boolean {
    const standIns = this === ValueError ? [DefinitionError, NotAnAttrsClassError, ValidationError] : [];
    return super[Symbol.hasInstance](value) || standIns.some((Class) => value instanceof Class);
  }

  /** The message, and from a ready validator what Python puts after it. */
  declare readonly args: readonly unknown[];

  constructor(message?: string, options?: { cause?: unknown }) {
    super(message, options);
    withArgs(this, message === undefined ? [] : [message]);
  }
}

/** `assoc` was given a name that is no attribute. */
export class AttrsAttributeNotFoundError extends ValueError {
  static override readonly kind: string = "AttrsAttributeNotFoundError";
}

/** `.default` was used on an `attr.ib` that already has one. */
export class DefaultAlreadySetError extends DefinitionError {
  static override readonly kind: string = "DefaultAlreadySetError";
}

/** A class with `auto_attribs` declares no field, and JavaScript has no annotations to find any in. */
export class UnannotatedAttributeError extends DefinitionError {
  static override readonly kind: string = "UnannotatedAttributeError";
}

/** Never thrown. It is here so that code which names it still loads. */
export class PythonTooOldError extends AttrsError {
  static override readonly kind: string = "PythonTooOldError";
}

/** `validators.is_callable` refused a value. */
export class NotCallableError extends TypeError {
  override readonly name: string = "NotCallableError";

  declare readonly args: readonly unknown[];

  /** @param value - `NOTHING` where the attribute hides its value. */
  constructor(
    readonly msg: string,
    readonly value: unknown,
  ) {
    super(msg);
    withArgs(this, value === NOTHING ? [msg] : [msg, value]);
  }
}
