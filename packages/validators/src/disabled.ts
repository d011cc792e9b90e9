import { ArgumentError, brief, configure, tagOf } from "@attrs/kernel";
import { isThenable } from "./promises";

/** Switches every validator in the process off or on, `checkTypes()` included. Converters still run. */
export function setDisabled(isDisabled: boolean): void {
  if (typeof isDisabled !== "boolean") {
    throw new ArgumentError(`setDisabled() takes true or false (got ${brief(isDisabled)})`);
  }
  configure({ validators: !isDisabled });
}

/** Whether validators are switched off. */
export function getDisabled(): boolean {
  return !configure().validators;
}

/**
 * Runs a function with validators off, returns its result, and puts the switch back as it was, also after a
 * throw. It refuses an async function: the switch is global, so it cannot stay off across an `await`.
 */
export function disabled<Result>(run: () => Result): Result {
  if (typeof run !== "function") throw new ArgumentError(`disabled() takes a function (got ${brief(run)})`);
  const refuse = (kind: string): never => {
    throw new ArgumentError(
      `disabled() takes a synchronous function, not ${kind}: validators would be back on before it had finished`,
    );
  };
  if (tagOf(run) !== "Function") refuse("an async function or a generator");
  const before = getDisabled();
  setDisabled(true);
  try {
    const result = run();
    return isThenable(result) ? refuse("one that returns a Promise") : result;
  } finally {
    setDisabled(before);
  }
}
