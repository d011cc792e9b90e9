import { ArgumentError } from "../errors/errors";
import { className } from "../runtime/definitions";
import { isRecord, readInput, type Class, type Members } from "../runtime/objects";

/** Reads `(1, 2, { ...the rest })` as named arguments. */
export function nameArguments(Target: Class, names: readonly string[], given: ArrayLike<unknown>): Members {
  const { length } = names;
  const fail = (reason: string): never => {
    throw new ArgumentError(`${className(Target)}: ${reason}`);
  };
  const rest = given[length];
  if (given.length > length + 1 || !(rest === undefined || isRecord(rest))) {
    fail(`too many arguments: it takes (${names.join(", ")}) and then one object of named ones`);
  }
  const args: Members = { ...(rest as Members) };
  names.forEach((name, index) => {
    if (given[index] === undefined) return;
    if (readInput(args, name) !== undefined) fail(`${JSON.stringify(name)} is given by position and by name`);
    args[name] = given[index];
  });
  return args;
}
