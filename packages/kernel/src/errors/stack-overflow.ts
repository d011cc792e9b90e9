// No standard says what an engine throws when its stack runs out, and the class that most throw, RangeError,
// has other uses. So the engine is asked for a sample. An error that is not like it is passed on as it is.

let sample: Error | undefined;

function overflow(): Error {
  // The addition keeps it from being a tail call, which Safari would run for ever.
  const descend = (): number => descend() + 1;
  try {
    for (;;) descend();
  } catch (error) {
    return error as Error;
  }
}

/** Whether an error is this engine's report that the stack ran out. */
export function isStackOverflow(error: unknown): boolean {
  if (!(error instanceof Error) || (error.name !== "RangeError" && error.name !== "InternalError"))
    return false;
  sample ??= overflow();
  return error.name === sample.name && error.message === sample.message;
}
