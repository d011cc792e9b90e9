import { evolverOf } from "../rebuilding/evolver";
import type { AnyMeta, Carries } from "../inference/meta";
import type { ChangesTo } from "../inference/changes";
import type { Members } from "../runtime/objects";

/**
 * Returns a copy with some arguments changed. It goes through the real constructor and runs every
 * validator, but converts only the changed values. An explicit `undefined` resets a field to its default.
 * On a union it takes the arguments that all the members share.
 */
export function evolve<Instance extends object, M extends AnyMeta = never, Data = Instance>(
  // Inferring from the instance, not computing from its type, is what lets `evolve(this, ...)` compile.
  instance: Instance & (Carries<M> | object) & (Readonly<Data> | object),
  changes?: NoInfer<ChangesTo<Instance, M, Data>>,
): Instance;
export function evolve(instance: object, changes: unknown = {}): object {
  return evolverOf(instance)(instance as Members, changes);
}
