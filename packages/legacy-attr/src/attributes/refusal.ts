import { ArgumentError, brief, className, NOTHING, ValidationError, type Self } from "@attrs/kernel";
import { NotCallableError, ValueError } from "../modules/exceptions";
import { alsoTypeError, withArgs } from "../python/errors";
import type { AttributeRecord } from "./types";

/** Why a ready validator or converter refuses a value. */
export interface Refusal {
  /** The class that Python raises. An `"unfit"` value is of a kind that the rule cannot judge. */
  readonly raises: "ValueError" | "TypeError" | "NotCallableError" | "unfit";
  /** Reads on from the attribute's name, and never shows the value: `must be >= 0`. */
  readonly demand: string;
  /** A user's words, which stand for the whole message. */
  readonly message?: string | undefined;
  /** What follows the message in the error's `args`. */
  readonly args?: readonly unknown[];
  readonly cause?: unknown;
}

type Named = Pick<AttributeRecord, "name" | "repr">;

/** On an error that shows a value: its refusal, from which to make one that does not. */
const REFUSAL: unique symbol = /* @__PURE__ */ Symbol.for("attrs.legacy.refusal");

function subject(instance: Self, { name }: Named): string {
  return `${instance ? `${className(instance as object)}: ` : ""}'${name}'`;
}

function create({ raises, cause }: Refusal, message: string, value: unknown): Error {
  if (raises === "NotCallableError") return new NotCallableError(message, value);
  if (raises === "TypeError") return new TypeError(message);
  const error = new ValueError(message, cause === undefined ? undefined : { cause });
  // Both classes catch it, so that code which expects a validator to throw a ValueError is not passed by.
  return raises === "unfit" ? Object.assign(alsoTypeError(error), { name: "TypeError" }) : error;
}

/** Notes on an error that shows a value how to say the same without it. */
export function showingValue<Thrown extends Error>(error: Thrown, refusal: Refusal): Thrown {
  return Object.defineProperty(error, REFUSAL, { value: refusal });
}

/** The error for a refusal. It names the class and the attribute, and holds nothing of a hidden or masked value. */
export function refuse(instance: Self, attribute: Named, value: unknown, refusal: Refusal): Error {
  const { repr = true } = attribute;
  const got = repr === false ? "" : ` (got ${repr === true ? brief(value) : brief(value, repr)})`;
  const message = refusal.message ?? `${subject(instance, attribute)} ${refusal.demand}${got}`;
  if (repr !== true) return withArgs(create({ ...refusal, cause: undefined }, message, NOTHING), [message]);
  return showingValue(withArgs(create(refusal, message, value), [message, ...(refusal.args ?? [])]), refusal);
}

/**
 * What to throw for an error from an attribute's converter or validator. A user's error passes as it is. One of
 * ours may come from code that did not know that the value is hidden, such as a class that serves as converter.
 */
export function concealed(error: unknown, instance: Self, attribute: Named, value: unknown): unknown {
  if (attribute.repr === true) return error;
  const refusal = (error as { [REFUSAL]?: Refusal } | null | undefined)?.[REFUSAL];
  if (refusal) return refuse(instance, attribute, value, refusal);
  if (error instanceof ArgumentError)
    return alsoTypeError(new ArgumentError(`${subject(instance, attribute)} does not fit its converter`));
  if (!(error instanceof ValidationError)) return error;
  const path = [attribute.name];
  const problems = error.problems.map(({ detail, got, cause, ...problem }) => ({ ...problem, path }));
  return new ValidationError(problems, instance ? className(instance as object) : undefined);
}
