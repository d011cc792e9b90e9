import { evolverOf } from "../rebuilding/evolver";
import type { AnyMeta, Carries } from "../inference/classes";
import type { Changes } from "../inference/helpers";
import type { Members } from "../runtime/objects";

/**
 * Returns a copy with some arguments changed. It goes through the real constructor and runs every
 * validator, but converts only the changed values. An explicit `undefined` resets a field to its default.
 */
export function evolve<Instance extends object, M extends AnyMeta = never, Data = Instance>(
  // Inferring from the instance, not computing from its type, is what lets `evolve(this, ...)` compile.
  instance: Instance & Carries<M> & (Readonly<Data> | object),
  changes?: NoInfer<Changes<M, Data>>,
): Instance;
export function evolve(instance: object, changes: unknown = {}): object {
  return evolverOf(instance)(instance as Members, changes);
}
