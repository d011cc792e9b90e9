import { formatPath, ValidationError } from "@attrs/kernel";
import { safeStructure, structure, unstructure, type CodecOptions } from "@attrs/structure";

export const isCompiled = process.env.ATTRS_PATH === "compiled";

const lines = (issues: readonly any[]): string[] =>
  issues.map(({ path, message }) => `${formatPath(path)} ${message}`.trim());

/** Each issue that `structure` finds, as "path message". */
export function issues(data: unknown, type: any, options?: CodecOptions): string[] {
  return lines(safeStructure(data, type, options).issues ?? []);
}

export function caught(run: () => unknown): any {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}

/** Each issue of the `ValidationError` that `run` throws. */
export function refusals(run: () => unknown): string[] {
  const error = caught(run);
  if (!(error instanceof ValidationError)) throw error;
  return lines(error.issues);
}

export function roundTrip(value: unknown, type: any, options?: CodecOptions): any {
  return structure(JSON.parse(JSON.stringify(unstructure(value, type, options))), type, options);
}
