import type { Definition } from "../pipeline/definition";
import type { Class } from "../runtime/objects";
import { mayHaveConstructor } from "../runtime/source-text";

/** What is known of the constructors between a class and the generated one. */
export interface Standing {
  /** Whether there is none, so that only generated code will see the arguments. */
  readonly passesThrough: boolean;
  /** Whether the class is known to take the generated constructor's arguments. */
  isTrusted: boolean;
}

const standings = /* @__PURE__ */ new WeakMap<Class, Standing>();

/** Whether no class from `Class` up to `target`, which is left out, can have a constructor of its own. */
export function reachesUnseen(Class: Class, target: Class): boolean {
  return (
    Class === target ||
    (!mayHaveConstructor(Class) && reachesUnseen(Object.getPrototypeOf(Class) as Class, target))
  );
}

export function standingOf(Class: Class, { form, target, toArguments }: Definition): Standing {
  let standing = standings.get(Class);
  if (!standing) {
    const passesThrough = form !== "attached" && reachesUnseen(Class, target);
    // A plugin that gives the signature answers for it.
    standings.set(Class, (standing = { passesThrough, isTrusted: passesThrough || !!toArguments }));
  }
  return standing;
}
