/** Whether `other` is an instance of the very same class. */
export function isSameClass(self: object, other: unknown): other is object {
  return (
    other !== null &&
    other !== undefined &&
    other.constructor === self.constructor &&
    Object.getPrototypeOf(other) === Object.getPrototypeOf(self)
  );
}

/**
 * The source form of `isSameClass(this, other)`. Reading `constructor` first tells the engine both shapes,
 * which makes the two calls free.
 */
export const SAME_CLASS = `other !== null && other !== undefined && other.constructor === this.constructor &&
Object.getPrototypeOf(other) === Object.getPrototypeOf(this)`;
