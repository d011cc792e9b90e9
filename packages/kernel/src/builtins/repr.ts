import type { Plugin } from "../pipeline/plugin";
import { repr } from "../repr/repr";

function toString(this: object): string {
  return repr(this);
}

function inspect(this: { toString(): string }): string {
  return this.toString();
}

/** Serves `String(instance)` and `console.log`. An error keeps the usual `name: message` and its stack. */
export const reprPlugin: Plugin = {
  name: "repr",
  emitMethods(cls) {
    if (!cls.options.repr || cls.isError) return;
    cls.method("toString", toString);
    cls.method(Symbol.for("nodejs.util.inspect.custom"), inspect);
  },
};
