import { MAX_DEPTH } from "@attrs/kernel";
import { Failure, thrown, tooDeep } from "./failure";
import type { Walk } from "./nodes";
import { toError } from "./report";

/** The depth at which a walk starts. A hook that calls a codec carries on from where it was called. */
export let startDepth = 0;

/** Calls a user's conversion, and returns what it throws as a failure. */
export function callHook(hook: (input: unknown) => unknown, input: unknown, depth: number): unknown {
  if (depth >= MAX_DEPTH) return tooDeep();
  const outer = startDepth;
  startDepth = depth + 1;
  try {
    return hook(input);
  } catch (error) {
    return thrown(error);
  } finally {
    startDepth = outer;
  }
}

/** The walk of a registered hook, which gets the built-in walk as its `next`. */
export function hookWalk(hook: (input: never, next: never) => unknown, builtIn: Walk): Walk {
  const call = hook as (input: unknown, next?: unknown) => unknown;
  // These would take `next` for a callback of their own.
  if (hook.length === 1 || call === JSON.parse || call === JSON.stringify) {
    return (input, depth) => callHook(call, input, depth);
  }
  return (input, depth) => {
    const next = (given: unknown): unknown => {
      const result = builtIn(given, depth);
      if (result instanceof Failure) throw toError(result);
      return result;
    };
    return callHook((given) => call(given, next), input, depth);
  };
}
