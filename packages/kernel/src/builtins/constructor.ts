import { setFields } from "../constructing/fields-closure";
import { writeSetFields } from "../constructing/fields-source";
import { planConstruction, type Fallback, type Plan } from "../constructing/plan";
import type { PluginHooks } from "../pipeline/definition";
import type { Members } from "../runtime/objects";

/** Checks the arguments, sets the fields, validates, and calls the init hooks. */
export function constructorPlugin(fallback?: Fallback): PluginHooks {
  return {
    name: "constructor",
    emitMethods(cls) {
      // Made on first need, because later emitters may still add hooks.
      let made: Plan | undefined;
      const plan = (): Plan => (made ??= planConstruction(cls, fallback));
      cls.step(
        (self: Members, args, values?: unknown[], lacksHooks?: boolean) =>
          setFields(made ?? plan(), self, args, values, lacksHooks),
        {
          phase: "main",
          source: (w) => writeSetFields(w, plan()),
        },
      );
    },
  };
}
