import type { Plugin } from "../pipeline/plugin";
import { inspectHook } from "../repr/inspect";
import { repr } from "../repr/repr";
import { INSPECT } from "../runtime/symbols";

function toString(this: object): string {
  return repr(this);
}

/** Serves `String(instance)` and `console.log`. An error keeps the usual `name: message` and its stack. */
export const reprPlugin: Plugin = {
  name: "repr",
  emitMethods({ options, fields, isError, method }) {
    if (isError) return;
    if (options.repr) method("toString", toString);
    // With no hook, `console.log` would print the hidden fields too.
    if (options.repr || fields.some((field) => field.repr !== true)) method(INSPECT, inspectHook);
  },
};
