import {
  AttrsError,
  DefinitionError,
  FrozenError,
  NotAnAttrsClassError,
  ValidationError,
} from "@attrs/kernel";

export { FrozenError, NotAnAttrsClassError };

/** A field of a frozen instance was assigned. */
export class FrozenInstanceError extends FrozenError {
  static override readonly kind: string = "FrozenInstanceError";
}

/** A field guarded by `setters.frozen` was assigned. */
export class FrozenAttributeError extends FrozenError {
  static override readonly kind: string = "FrozenAttributeError";
}

/** Python's `ValueError`. The kernel's errors count as one wherever attrs would have raised it. */
export class ValueError extends AttrsError {
  static override readonly kind: string = "ValueError";

  static override [Symbol.hasInstance](value: unknown): boolean {
    const standIns = this === ValueError ? [DefinitionError, NotAnAttrsClassError, ValidationError] : [];
    return super[Symbol.hasInstance](value) || standIns.some((Class) => value instanceof Class);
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

  constructor(
    readonly msg: string,
    readonly value: unknown,
  ) {
    super(msg);
  }
}
