import { DefinitionError } from "../errors/errors";
import { formatPath } from "../errors/validation-error";
import { className } from "../runtime/definitions";
import { tagOf, type Members } from "../runtime/objects";
import type { Field, GeneratorSetHook, SetHook } from "./field-types";

type Assign = (self: Members, value: unknown) => void;

/** The function decides, not its result: a plain hook may return a generator as the value to store. */
export function isGeneratorHook(hook: unknown): hook is GeneratorSetHook {
  return tagOf(hook) === "GeneratorFunction";
}

/** Runs a generator hook around the rest of an assignment. If that throws, the loop closes the generator. */
function around(field: Field, hook: GeneratorSetHook, rest: Assign): Assign {
  return (self, value) => {
    let yields = 0;
    for (const yielded of hook(value, field, self)) {
      if (yields++) break;
      rest(self, yielded);
    }
    if (yields !== 1) {
      throw new DefinitionError(
        `${formatPath([field.name], className(self))} has an onSet generator that ${yields ? "yielded more than once" : "did not yield"}`,
      );
    }
  };
}

/** Runs the hooks in order, each on the result of the one before, and then `store`. Generators resume last first. */
export function assigner(field: Field, hooks: readonly SetHook[], store: Assign): Assign {
  return hooks.reduceRight<Assign>(
    (rest, hook) =>
      isGeneratorHook(hook)
        ? around(field, hook, rest)
        : (self, value) => rest(self, hook(value, field, self)),
    store,
  );
}
