import {
  brief,
  DefinitionError,
  definitionOf,
  isPlainObject,
  tagOf,
  type AnyType,
  type Problem,
  type RuntimeType,
  type StandardSchema,
} from "@attrs/kernel";
import { testFor } from "../instance-of";
import { isThenable } from "../promises";
import { problemsFrom } from "../standard";
import type { Check, Mismatch } from "./inspection";

type Test = (value: unknown) => boolean;

export function leaf(type: RuntimeType, test: Test): Check {
  return (value) => (test(value) ? undefined : { type, value });
}

function judged(
  type: RuntimeType,
  value: unknown,
  problems: readonly Problem[] | undefined,
): Mismatch | undefined {
  return problems && { type, value, explain: () => problems };
}

/** What a strict check demands of a built-in class's values. NaN is how `Number` and `Date` say that they failed. */
function strictTest(type: RuntimeType): Test | undefined {
  if (type === Object) return isPlainObject;
  if (type === Date) return (value) => !isNaN((value as Date).getTime());
  return type === Number ? (value) => !isNaN(value as number) : undefined;
}

export function classCheck(type: Exclude<RuntimeType, AnyType>): Check {
  const test = testFor(type);
  const isSound = strictTest(type);
  if (isSound)
    return (value, _, run) => (test(value) && (!run.strict || isSound(value)) ? undefined : { type, value });
  return (value, depth, run) => {
    if (!test(value)) return { type, value };
    return run.judge && definitionOf(type) ? judged(type, value, run.judge(type, value, depth)) : undefined;
  };
}

export function schemaCheck(type: RuntimeType, schema: StandardSchema): Check {
  const api = schema["~standard"];
  return (value, depth, run) => {
    if (run.judge) return judged(type, value, run.judge(type, value, depth));
    const result = api.validate(value);
    if (isThenable(result)) {
      result.then(undefined, () => {});
      throw new DefinitionError(`its ${api.vendor} schema returned a Promise, and a constructor cannot wait`);
    }
    if (result.issues) return { type, value, explain: () => problemsFrom(result.issues, value) };
    // The field's type is the schema's output, so a value that the schema would first coerce is not of it.
    if (result.value === value || tagOf(result.value) === tagOf(value)) return undefined;
    const message = "must be of the type that its schema puts out";
    return { type, value, explain: () => [{ code: "type", message, got: brief(value) }] };
  };
}
