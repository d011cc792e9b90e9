import { brief, ValidationError } from "@attrs/kernel";

/** Throws for a value that cannot be converted. Only `detail` may give away anything about the value. */
export function refuse(value: unknown, message: string, detail?: string): never {
  // With no `cause` key, the kernel would name this error as the cause of its own copy.
  throw new ValidationError([{ message, detail, got: brief(value), cause: undefined }]);
}
