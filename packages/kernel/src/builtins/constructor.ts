import type { Plugin } from "../pipeline/plugin";
import type { Members } from "../runtime/objects";
import { runConstructor } from "./constructor-closure";
import { planConstructor, type Plan } from "./constructor-plan";
import { writeConstructor } from "./constructor-source";

/** Checks the arguments, sets the fields, validates, and calls the init hooks. */
export const constructorPlugin: Plugin = {
  name: "constructor",
  emitMethods(cls) {
    // Planned on first need, because later emitters may still add hooks and arguments.
    let plan: Plan | undefined;
    cls.step((self: Members, args) => runConstructor((plan ??= planConstructor(cls)), self, args), {
      phase: "main",
      source: (w) => writeConstructor(w, (plan ??= planConstructor(cls))),
    });
  },
};
